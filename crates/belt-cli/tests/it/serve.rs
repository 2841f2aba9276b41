//! The server's guards, on a server that the test starts. tests/browser covers the page itself.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::process::{Child, Command, Stdio};

use crate::Desk;

pub(crate) struct Server(Child, String);

impl Server {
    pub(crate) fn start(desk: &Desk) -> Self {
        Self::of(desk.command("serve --port 0"))
    }

    fn of(mut command: Command) -> Self {
        let mut server = Self(
            command.stdout(Stdio::piped()).spawn().unwrap(),
            String::new(),
        );
        let line = BufReader::new(server.0.stdout.take().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap();
        server.1 = line.split('/').nth(2).unwrap().to_owned();
        server
    }

    fn send(&self, request: &str) -> String {
        let mut stream = TcpStream::connect(&self.1).unwrap();
        stream
            .write_all(request.replace("HOST", &self.1).as_bytes())
            .unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        response
    }

    pub(crate) fn get(&self, target: &str) -> String {
        self.send(&format!("GET {target} HTTP/1.1\r\nHost: HOST\r\n\r\n"))
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).unwrap();
    }
}

#[test]
fn it_answers_only_plain_local_requests_and_reads_no_file() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    assert!(server.1.starts_with("127.0.0.1:"));
    let _idle = TcpStream::connect(&server.1).unwrap();
    let cases = [
        (server.get("/"), "200"),
        (
            server.send("GET / HTTP/1.1\r\nHost: elsewhere.example\r\n\r\n"),
            "403",
        ),
        (
            server.send("GET / HTTP/1.1\r\nHost: localhost.elsewhere.example\r\n\r\n"),
            "403",
        ),
        (server.send("GET / HTTP/1.0\r\n\r\n"), "400"),
        (server.send("GET / HTTP/1.1\r\n\r\n"), "400"),
        (
            server.send("GET / HTTP/1.1\r\nHost: HOST\r\nHost: HOST\r\n\r\n"),
            "400",
        ),
        (
            server.send("GET / HTTP/1.1\r\nHost: localhost:80x\r\n\r\n"),
            "400",
        ),
        (
            server.send("GET / HTTP/1.1\r\nHost: HOST\r\nContent-Length: x\r\n\r\n"),
            "400",
        ),
        (
            server.send("GET / HTTP/1.1\r\nHost: LocalHost:9000\r\n\r\n"),
            "200",
        ),
        (
            server.send("GET / HTTP/1.1\r\nHost: [::1]:9000\r\n\r\n"),
            "200",
        ),
        (
            server.send("\r\nGET http://HOST/check HTTP/1.1\r\nHost: HOST\r\n\r\n"),
            "200",
        ),
        (
            server.send("GET http://elsewhere.example/ HTTP/1.1\r\nHost: HOST\r\n\r\n"),
            "403",
        ),
        (
            server.send("DELETE / HTTP/1.1\r\nHost: HOST\r\n\r\n"),
            "405",
        ),
        (
            server.send("POST / HTTP/1.1\r\nHost: HOST\r\nContent-Length: 999999999\r\n\r\n"),
            "413",
        ),
        (
            server.get(&format!("/?power={}", "9".repeat(40_000))),
            "414",
        ),
        (
            server.send(&format!(
                "GET / HTTP/1.1\r\nHost: HOST\r\nX: {}\r\n\r\n",
                "x".repeat(40_000)
            )),
            "431",
        ),
        (server.get("/stock.csv"), "404"),
        (server.get("/../stock.csv"), "404"),
        (server.get("/sheet?power=x"), "400"),
    ];
    for (response, status) in cases {
        assert!(
            response.starts_with(&format!("HTTP/1.1 {status} ")) && response.contains(" GMT\r\n"),
            "expected {status}: {response:.80}"
        );
    }
    let duty = "/design.json?power=5&rpm=1800&ratio=1.2&centre=510&service-factor=1.5&pick=1";
    assert_eq!(
        server.get(&format!(
            "{duty}&stock=stock.csv&catalog-dir=.&sheet=out.html"
        )),
        server.get(duty)
    );
    assert_eq!(server.get(&duty.replace("&pick=1", "")), server.get(duty));
    let from_command = desk
        .belt("select --power 5 --rpm 1800 --ratio 1.2 --centre 510 --service-factor 1.5 --json")
        .json();
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(
            server.get(duty).split_once("\r\n\r\n").unwrap().1
        )
        .unwrap(),
        from_command["designs"][0]
    );
}

#[test]
fn the_page_says_what_is_doubtful_or_has_no_effect() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    let duty = "/?power=1&ratio=2&centre=500&service-factor=1.5&units=inch";
    let page = server.get(&format!("{duty}&rpm=1.450&span=9&max-widht=%3Cb%3E"));
    for words in [
        "read as 1.45 rpm",
        "`span` has no effect",
        "did you mean `max-width`",
    ] {
        assert!(page.contains(words), "{words}");
    }
    assert!(
        !server
            .get(&format!("{duty}&rpm=1450"))
            .contains("no effect")
    );
}

#[test]
fn a_malformed_host_or_two_lengths_are_a_bad_request() {
    let server = Server::start(&Desk::new());
    for (target, headers) in [
        ("/", "Host: HOST\r\nContent-Length: 0\r\nContent-Length: 5"),
        (
            "/",
            "Host: elsewhere.example\r\nContent-Length: 1\r\nContent-Length: 2",
        ),
        ("/", "Host: "),
        ("/", "Host: [::1"),
        ("/", "Host: [localhost]"),
        ("/", "Host: local%host"),
        ("/", "Host: localhost:99999"),
        ("http://HOST/", "Host: a b"),
    ] {
        let response = server.send(&format!("GET {target} HTTP/1.1\r\n{headers}\r\n\r\n"));
        assert!(
            response.starts_with("HTTP/1.1 400 "),
            "{headers}: {response:.40}"
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn fifty_busy_clients_are_all_answered_in_a_gigabyte_of_address_space() {
    let desk = Desk::new();
    let server = Server::of(crate::limited(
        &desk.command("serve --port 0"),
        "ulimit -v 1000000",
    ));
    let _idle = [(); 8].map(|()| TcpStream::connect(&server.1).unwrap());
    let client = || {
        for _ in 0..3 {
            let response = server.get("/?power=5&rpm=1800&ratio=1.2&centre=510&service-factor=1.5");
            assert!(response.starts_with("HTTP/1.1 200 "), "{response:.40}");
        }
    };
    std::thread::scope(|threads| (0..50).for_each(|_| drop(threads.spawn(client))));
    let threads = std::fs::read_dir(format!("/proc/{}/task", server.0.id())).unwrap();
    assert_eq!(threads.count(), 5);
}

#[test]
fn a_full_server_says_so_and_then_recovers() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    let idle: Vec<TcpStream> = (0..64)
        .map(|_| TcpStream::connect(&server.1).unwrap())
        .collect();
    for _ in 0..300 {
        let response = server.get("/");
        assert!(
            response.starts_with("HTTP/1.1 503 ") && response.contains("Retry-After"),
            "{response:.80}"
        );
    }
    // The server closes each once it has counted it out.
    for mut stream in idle {
        stream.shutdown(Shutdown::Write).unwrap();
        stream.read_to_end(&mut Vec::new()).unwrap();
    }
    assert!((0..1000).any(|_| server.get("/").starts_with("HTTP/1.1 200 ")));
}

#[test]
fn each_page_gives_what_its_command_does() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    let cases = [
        (
            "select",
            "power=750W&rpm=1450&ratio=15&centre=400&service-factor=1.6&stages=2&pick=2",
            "/trains/1",
        ),
        (
            "linear",
            "mass=20&acceleration=5&speed=2&travel=1500&force=150&teeth=24&service-factor=1.5&open",
            "/designs/0",
        ),
    ];
    for (command, query, pointer) in cases {
        let flags = query.replace('&', " --").replace('=', " ");
        let from_page: serde_json::Value = serde_json::from_str(
            server
                .get(&format!("/design.json?{query}"))
                .split_once("\r\n\r\n")
                .unwrap()
                .1,
        )
        .unwrap();
        assert_eq!(
            desk.belt(&format!("{command} --{flags} --json"))
                .json()
                .pointer(pointer),
            Some(&from_page)
        );
    }
    // `mass` and `force` are the belt's here: 4 × 0.025 × 0.3² × 100².
    assert!(
        server
            .get("/tension?span=300&mass=25g/m&frequency=100")
            .contains("The tension is 90 N")
    );
    assert!(
        server
            .get("/geometry?belt=200-2GT-6&teeth=20,20&units=inch")
            .contains("Centre distance 3.150 in")
    );
    assert!(
        server
            .get("/?power=1&rpm=1450&ratio=2&centre=100..900&service-factor=1.5&limit=0")
            .contains("1 to 100 rows")
    );
}

#[test]
fn the_editor_saves_whatever_was_typed_as_text() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    let name = "%22%5D%0A%5B%5Bpulley%5D%5D%3Cb%3E%5C";
    let query = format!(
        "belt=500-5M-15&comment=one%0Ax=1&p1-name={name}&p1-x=0&p1-y=0&p1-teeth=20&p7-x=7.5in&p7-y=-0&p7-teeth=20T"
    );
    desk.write(
        "saved.toml",
        server
            .get(&format!("/layout.toml?{query}"))
            .split_once("\r\n\r\n")
            .unwrap()
            .1,
    );
    let analysis = desk.belt("layout saved.toml --json").json();
    assert_eq!(
        (
            analysis["length_mm"].as_f64().map(f64::round),
            &analysis["pulleys"][0]["name"]
        ),
        (Some(481.0), &"\"] [[pulley]]<b>\\".into())
    );
    let page = server.get(&format!("/layout?{query}"));
    assert!(
        page.contains("Read as 5M belt, 100 teeth")
            && page.contains("Nearest stock or common belts: 100 teeth")
            && !page.contains("<b>")
    );
    for odd in [
        "do=remove-9",
        "do=earlier-1&pitch=5",
        "do=add-idler&p1-x=1e400",
        "p1-x=NaN&p1-teeth=0&pitch=5",
        "toml=%5B%5Bpulley",
        "p99999999999-x=1",
    ] {
        let page = server.get(&format!("/layout?{odd}"));
        assert!(
            page.starts_with("HTTP/1.1 200") && !page.contains("(NaN") && !page.contains("inf "),
            "{odd}"
        );
    }
}

#[test]
fn every_example_that_a_page_offers_has_an_answer() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    for path in ["/", "/check", "/linear", "/geometry", "/tension"] {
        let blank = server.get(path);
        let examples = Vec::from_iter(
            blank
                .split("<li><a href=\"")
                .skip(1)
                .map(|rest| rest.split('"').next().unwrap().replace("&amp;", "&")),
        );
        assert!(!examples.is_empty(), "{path}");
        for example in examples {
            let page = server.get(&example);
            assert!(
                page.contains("<article")
                    && !page.contains("no effect")
                    && !page.contains("Nothing"),
                "{example}"
            );
        }
    }
}
