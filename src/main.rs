//! The app. Its first load is the start screen and the wizard; the rest are lazy parts.

#[cfg(target_arch = "wasm32")]
mod parts {
    use mill_spindle::{LazyPart, Loading};

    /// Defines `$name`, which loads a part and runs `$install`. With the feature `split`, all that
    /// only `$install` reaches is cut out of the first load. Without it, the code is already there.
    macro_rules! part {
        ($name:ident, $install:path) => {
            #[cfg(feature = "split")]
            #[wasm_split_helpers::wasm_split($name, fallible)]
            fn $name() -> Result<(), wasm_split_helpers::SplitLoaderError> {
                $install();
                Ok(())
            }

            #[cfg(not(feature = "split"))]
            fn $name() -> std::future::Ready<Result<(), std::convert::Infallible>> {
                $install();
                std::future::ready(Ok(()))
            }
        };
    }

    part!(products, mill_spindle::load_products);
    part!(screens, mill_spindle::install_screens);
    part!(api, mill_spindle::install_api);

    pub(crate) fn load(part: LazyPart) -> Loading {
        Box::pin(async move {
            match part {
                LazyPart::Products => products().await.is_ok(),
                LazyPart::Screens => screens().await.is_ok(),
                LazyPart::Api => api().await.is_ok(),
            }
        })
    }
}

#[cfg(target_arch = "wasm32")]
fn main() {
    mill_spindle::report_panics();
    mill_spindle::start(parts::load);
}

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    eprintln!("This app runs in a browser. Start it with scripts/serve or trunk serve.");
}
