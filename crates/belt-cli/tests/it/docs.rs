//! The `console` blocks of the README and the manual against real output. A line of `...` stands
//! for the rest.

use crate::{Desk, repository};

#[test]
fn printed_examples_are_real() {
    let pages = repository()
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut compared = 0;
    for page in pages
        .filter(|path| path.extension().is_some_and(|kind| kind == "md"))
        .chain([repository().join("README.md")])
    {
        let (desk, text) = (Desk::new(), std::fs::read_to_string(&page).unwrap());
        let blocks = text
            .split("```console\n")
            .skip(1)
            .map(|rest| rest.split("```").next().unwrap());
        for example in blocks.flat_map(|block| block.split("$ belt ").skip(1)) {
            let example = example.replace("\\\n", "");
            let (arguments, printed) = example.split_once('\n').unwrap();
            let run = desk.belt(arguments);
            let real = run.out + &run.err;
            let agrees = printed
                .strip_suffix("...\n")
                .map_or(real == printed, |start| real.starts_with(start));
            assert!(
                agrees,
                "{}: `belt {arguments}` prints\n{real}",
                page.display()
            );
            compared += 1;
        }
    }
    assert!(compared >= 10);
}

#[test]
fn printed_files_are_the_samples() {
    for (page, sample) in [
        ("docs/layout.md", "belt-cli/samples/idler.toml"),
        ("docs/batch.md", "belt-cli/samples/duties.csv"),
        ("docs/stock.md", "belt-cli/samples/stock.csv"),
        ("docs/library.md", "belt-select/examples/select.rs"),
    ] {
        let [page, sample] = [page.to_owned(), format!("crates/{sample}")]
            .map(|path| std::fs::read_to_string(repository().join(path)).unwrap());
        let without_title = sample
            .split_once("\n\n")
            .filter(|_| sample.starts_with("//!"))
            .map_or(&*sample, |(_, code)| code);
        assert!(page.contains(without_title), "{sample}");
    }
}
