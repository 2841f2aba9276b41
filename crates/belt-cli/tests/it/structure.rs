use std::path::Path;

/// A module imports only from those before it.
const LAYERS: [&str; 9] = [
    "failure", "input", "request", "layout", "output", "read", "batch", "serve", "commands",
];

fn code_in(path: &Path) -> String {
    match path.read_dir() {
        Ok(entries) => entries
            .map(|entry| code_in(&entry.unwrap().path()))
            .collect(),
        Err(_) => std::fs::read_to_string(path.with_extension("rs")).unwrap_or_default(),
    }
}

#[test]
fn imports_run_one_way() {
    for (index, layer) in LAYERS.iter().enumerate() {
        let code = code_in(
            &Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("src")
                .join(layer),
        );
        assert!(!code.is_empty(), "{layer}");
        for path in code
            .split("crate::")
            .skip(1)
            .map(|rest| rest.split([';', '(']).next().unwrap())
        {
            let named = path
                .strip_prefix('{')
                .unwrap_or_else(|| path.split("::").next().unwrap());
            assert!(
                !LAYERS[index + 1..]
                    .iter()
                    .any(|later| named.contains(later)),
                "{layer} uses {path}"
            );
        }
    }
}
