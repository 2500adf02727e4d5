//! The file that is being opened, what the user has said about it, and its preview under those answers.

use web_sys::File;

use crate::browser::storage::WebStorage;
use crate::browser::{files, jobs};
use crate::entry::job::Job;
use crate::features::torque_log::read::{Answers, HEAD_BYTES};
use crate::features::torque_log::{Preview, remembered};
use crate::ui::prelude::*;

pub(crate) const RATED: &Field = &Field::torque("log.ratedKnm");
pub(crate) const FACTOR: &Field = &Field::number("log.factor", Kind::Factor, 1e-6, 1e8);
pub(crate) const STEP: &Field = &Field::number("log.rowStepS", Kind::Time, 1e-6, 86_400.0);

#[derive(Clone, Copy)]
pub(crate) struct Picks {
    pub file: StoredValue<Option<File>, LocalStorage>,
    /// All answers but the three figures, which are kept as typed.
    pub answers: RwSignal<Answers>,
    pub rated: RwSignal<String>,
    pub factor: RwSignal<String>,
    pub step: RwSignal<String>,
    pub place: RwSignal<String>,
    /// Without lines if the file shows no table.
    pub preview: RwSignal<Option<Preview>>,
    pub is_remembered: RwSignal<bool>,
    /// The file's signature without any answer, under which the answers are remembered.
    signature: StoredValue<String>,
    /// The answers and the locale of the latest request, and whether the worker has one.
    wanted: StoredValue<(Answers, String)>,
    is_busy: StoredValue<bool>,
}

/// A typed figure; `None` for an empty box.
pub(crate) fn figure_in(field: &Field, text: &str) -> Result<Option<f64>, Msg> {
    field.read(text).transpose().map_err(|problem| problem.message)?;
    Ok(field.quantity(text).map(|quantity| quantity.value))
}

pub(crate) fn as_typed(figure: Option<f64>) -> String {
    figure.map(crate::base::form::unambiguous).unwrap_or_default()
}

async fn preview_of(file: &File, answers: &Answers) -> Result<Preview, String> {
    let head = files::read_start(file, HEAD_BYTES).await.map_err(|cause| say(&cause))?;
    let job = Job::PreviewLog { choice: serde_json::to_string(answers).unwrap_or_default() };
    let reply = jobs::run(job, &head, Box::new(|_| ())).await?;
    serde_json::from_str(&reply.text).map_err(|_| t(Phrase::JOB_BROKE))
}

impl Picks {
    pub(crate) fn new() -> Self {
        Self {
            file: StoredValue::new_local(None),
            answers: RwSignal::default(),
            rated: RwSignal::default(),
            factor: RwSignal::default(),
            step: RwSignal::default(),
            place: RwSignal::default(),
            preview: RwSignal::default(),
            is_remembered: RwSignal::default(),
            signature: StoredValue::default(),
            wanted: StoredValue::default(),
            is_busy: StoredValue::default(),
        }
    }

    pub(crate) fn file_name(self) -> String {
        self.file.read_value().as_ref().map(File::name).unwrap_or_default()
    }

    /// Replaces every answer. The torque at 100 % starts empty.
    pub(crate) fn start_from(self, answers: &Answers) {
        self.rated.set(String::new());
        self.factor.set(as_typed(answers.factor));
        self.step.set(as_typed(answers.step_s));
        self.answers.set(Answers { factor: None, step_s: None, ..answers.clone() });
    }

    /// Chooses the torque, or with `None` the most demanding. What was said about another column's figures goes.
    pub(crate) fn choose_torque(self, column: Option<String>) {
        let answers = self.answers.get_untracked();
        let was_another = answers.torque_column.is_some() && answers.torque_column != column;
        if was_another {
            self.rated.set(String::new());
            self.factor.set(String::new());
        }
        let torque_unit = answers.torque_unit.clone().filter(|_| !was_another);
        let most_demanding = column.is_none().then_some(true);
        self.answers.set(Answers { torque_column: column, most_demanding, torque_unit, ..answers });
    }

    /// All the answers, or why a figure cannot be read. `nameplate` stands in for an empty torque at 100 %.
    pub(crate) fn all(self, nameplate: Option<f64>) -> Result<Answers, Msg> {
        Ok(Answers {
            rated_torque_knm: figure_in(RATED, &self.rated.read())?.or(nameplate),
            factor: figure_in(FACTOR, &self.factor.read())?,
            step_s: figure_in(STEP, &self.step.read())?,
            ..self.answers.get()
        })
    }

    fn is_open(self, file: &File) -> bool {
        self.file.read_value().as_ref() == Some(file)
    }

    /// Previews a new file with the answers that the device remembers. `earlier` is the column of the stand's last log.
    pub(crate) async fn open(self, file: File, earlier: Option<String>) -> Result<(), String> {
        self.file.set_value(Some(file.clone()));
        let plain = preview_of(&file, &Answers::default()).await;
        let signature = plain.as_ref().map(|plain| plain.signature.clone()).unwrap_or_default();
        let mut answers = remembered::recall(&WebStorage::Device, &signature).unwrap_or_default();
        let is_rival =
            |name: &String| plain.as_ref().is_ok_and(|plain| plain.is_among_rivals(name));
        if answers.most_demanding.is_none() {
            answers.torque_column = answers.torque_column.or(earlier.filter(is_rival));
        }
        let is_remembered = answers != Answers::default();
        let preview = if is_remembered { preview_of(&file, &answers).await } else { plain };
        if !self.is_open(&file) {
            return Ok(());
        }
        self.start_from(&answers);
        self.place.set(String::new());
        self.is_remembered.set(is_remembered);
        self.signature.set_value(signature);
        self.wanted.set_value((answers, locale().settings()));
        self.preview.set(Some(preview.clone().unwrap_or_default()));
        focus_soon("log-columns".into());
        preview.map(|_| ())
    }

    /// Brings the preview up to date. Answers that change meanwhile get one more request.
    pub(crate) fn refresh(self, answers: Answers) {
        let wanted = (answers, locale().settings());
        if *self.wanted.read_value() == wanted {
            return;
        }
        self.wanted.set_value(wanted);
        if self.is_busy.get_value() {
            return;
        }
        self.is_busy.set_value(true);
        spawn_local(async move {
            while let Some(file) = self.file.get_value() {
                let asked = self.wanted.get_value();
                let answer = preview_of(&file, &asked.0).await;
                if asked != self.wanted.get_value() {
                    continue;
                }
                self.preview.update(|shown| {
                    let Some(shown) = shown.as_mut().filter(|_| self.is_open(&file)) else {
                        return;
                    };
                    match answer {
                        Ok(preview) => *shown = preview,
                        Err(cause) => shown.obstacle = Some(cause),
                    }
                });
                break;
            }
            self.is_busy.set_value(false);
        });
    }

    /// Keeps the answers for the next log with this header, and closes the form.
    pub(crate) fn finish(self, answers: &Answers) {
        if let Some(preview) = self.preview.write().take() {
            remembered::remember(
                &WebStorage::Device,
                &self.signature.read_value(),
                &preview.lasting(answers),
            );
        }
    }
}
