//! Addresses. All of them are in the fragment, so nothing reaches a server.

use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

use crate::project::pasted::{code_in, without_punctuation};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Route {
    Start,
    /// `#/code/A2FB1C4602300`
    Code(String),
    /// `#/stand/<version>/<data>`, a share link.
    Shared(String, String),
    /// `#/project/<id>/<page>`
    Project {
        project: String,
        page: String,
    },
    /// `#/project/<id>/<stand>/<step>`. A tool's step may go on, as in `service/chart`.
    Stand {
        project: String,
        stand: u32,
        step: String,
    },
    /// `#/catalogue/<topic>`, the reference pages. The topic may be empty, or hold slashes.
    Catalogue(String),
    /// Any address, while the product that it needs is loading.
    Waiting,
    Unknown,
}

fn decoded(text: &str) -> String {
    js_sys::decode_uri_component(text).map_or_else(|_| text.to_owned(), String::from)
}

/// The app's own address, without its query or fragment.
pub(crate) fn address() -> String {
    let location = window().location();
    location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default()
}

impl Route {
    pub(crate) fn current() -> Self {
        Self::of(&window().location().hash().unwrap_or_default())
    }

    /// Reads a fragment. A mail program often takes the end of a sentence into a link.
    pub(crate) fn of(fragment: &str) -> Self {
        let fragment = decoded(fragment);
        let path = without_punctuation(&fragment).trim_start_matches('#').trim_matches('/');
        match path.split('/').collect::<Vec<_>>()[..] {
            [""] => Self::Start,
            ["code", ref code @ ..] => Self::Code(code_in(&code.join("/")).into()),
            ["catalogue", ref topic @ ..] => Self::Catalogue(topic.join("/")),
            ["stand", version, ref data @ ..] => Self::Shared(version.into(), data.join("/")),
            ["project", project, page] => {
                Self::Project { project: project.into(), page: page.into() }
            }
            ["project", project, stand, ref step @ ..] => {
                stand.parse().map_or(Self::Unknown, |stand| Self::Stand {
                    project: project.into(),
                    stand,
                    step: step.join("/"),
                })
            }
            _ => Self::Unknown,
        }
    }

    pub(crate) fn href(&self) -> String {
        match self {
            Self::Start | Self::Waiting | Self::Unknown => "#/".into(),
            Self::Code(code) => {
                format!("#/code/{}", String::from(js_sys::encode_uri_component(code)))
            }
            Self::Catalogue(topic) => format!("#/catalogue/{topic}"),
            Self::Shared(version, data) => format!("#/stand/{version}/{data}"),
            Self::Project { project, page } => format!("#/project/{project}/{page}"),
            Self::Stand { project, stand, step } => format!("#/project/{project}/{stand}/{step}"),
        }
    }

    /// Goes there, as a link would.
    pub(crate) fn visit(&self) {
        _ = window().location().set_hash(&self.href());
    }

    /// Changes the address with a step for the Back button, and no `hashchange` event.
    pub(crate) fn push(&self) {
        _ = history().push_state_with_url(&JsValue::NULL, "", Some(&self.href()));
    }

    /// The id of the project that it shows.
    pub(crate) fn project(&self) -> Option<&str> {
        match self {
            Self::Project { project, .. } | Self::Stand { project, .. } => Some(project),
            _ => None,
        }
    }

    /// The same page of another project.
    pub(crate) fn within(mut self, id: &str) -> Self {
        if let Self::Project { project, .. } | Self::Stand { project, .. } = &mut self {
            id.clone_into(project);
        }
        self
    }

    /// Notes, in this step of the browser's history, the project that this link or code has become.
    pub(crate) fn remember(&self, project: &str) {
        _ = history().replace_state(&[project, " ", &self.href()].concat().into(), "");
    }

    /// That project's id, when Back, Forward or a reload has returned to the step.
    pub(crate) fn remembered(&self) -> Option<String> {
        let state = history().state().ok()?.as_string()?;
        let (project, href) = state.split_once(' ')?;
        (href == self.href()).then(|| project.into())
    }

    /// Changes the address without a step for the Back button.
    pub(crate) fn replace(&self) {
        _ = history().replace_state_with_url(&JsValue::NULL, "", Some(&self.href()));
    }
}
