//! The pages, asked for by their addresses. belt-cli's tests run them in a server and in a browser.

mod editor;
mod glossary;

use belt_page::site::Site;

#[track_caller]
fn text_at(address: &str) -> String {
    let response = Site::built_in().answer(address);
    let text = String::from_utf8(response.body).unwrap();
    assert_eq!(response.status, "200 OK", "{text}");
    text
}

/// The query of each link in a page that leads to `path`.
fn links_to(path: &str, page: &str) -> Vec<String> {
    let start = format!("href=\"{path}?");
    let query = |rest: &str| rest.split('"').next().unwrap().replace("&amp;", "&");
    page.split(&start).skip(1).map(query).collect()
}
