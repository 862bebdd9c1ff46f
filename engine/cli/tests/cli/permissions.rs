use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::Arc;
use std::thread;

use rustls::pki_types::PrivateKeyDer;
use rustls::{ServerConfig, ServerConnection, StreamOwned};

use crate::support::{BOARD, Folder, Ran, run};

#[test]
fn files_are_written_only_beside_the_work() {
    let folder = Folder::with(&[
        ("../ulp/a.ulp", "output(argv[1]);"),
        ("../pcb/a.brd", BOARD),
        ("../workshop/x", ""),
    ]);
    let write = |file, options: &[&str]| {
        folder.eyrie(&[&["run", "../ulp/a.ulp", "../pcb/a.brd"], options, &["--", file]].concat())
    };
    for file in ["out", "../ulp/out", "../pcb/out"] {
        write(file, &[]).ends(0, "");
        assert!(folder.read(file).is_some());
    }
    write("../workshop/out", &[]).ends(3, "--allow-write");
    assert_eq!(folder.read("../workshop/out"), None);
    write("../workshop/out", &["--allow-write", "../workshop"]).ends(0, "");
    assert!(folder.read("../workshop/out").is_some());
}

#[cfg(unix)]
#[test]
fn a_link_does_not_widen_that() {
    let folder = Folder::with(&[("a.ulp", "output(argv[1]);"), ("../other/kept", "kept")]);
    for (link, target, file) in
        [("d", "../other", "d/kept"), ("f", "../other/kept", "f"), ("n", "../other/new", "n")]
    {
        std::os::unix::fs::symlink(target, folder.path(link)).unwrap();
        folder.eyrie(&["run", "a.ulp", "--", file]).ends(3, "error");
    }
    assert_eq!(
        (folder.read("../other/kept").unwrap().as_str(), folder.read("../other/new")),
        ("kept", None)
    );
}

#[test]
fn commands_start_only_when_allowed() {
    let folder = Folder::with(&[("a.ulp", r#"printf("%d", system("mkdir made && exit 7"));"#)]);
    assert_eq!(folder.eyrie(&["run", "a.ulp"]).ends(0, "--allow-system: mkdir made"), "-1");
    assert!(!folder.path("made").exists());
    assert_eq!(folder.eyrie(&["run", "a.ulp", "--allow-system"]).out, "7");
    assert!(folder.path("made").exists());
}

/// Echoes the request, except at the paths `/missing` and `/silent`.
fn respond(mut stream: impl Read + Write) {
    let mut reader = BufReader::new(&mut stream);
    let head: Vec<_> =
        reader.by_ref().lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
    let header = |name| head.iter().find_map(|line| line.strip_prefix(name)).unwrap_or("");
    let mut body = vec![0; header("content-length: ").parse().unwrap_or(0)];
    reader.read_exact(&mut body).unwrap();
    if head[0].contains("/silent") {
        return drop(reader.read_to_end(&mut body));
    }
    let status = if head[0].contains("/missing") { "404 Not Found" } else { "200 OK" };
    let echo = [
        &head[0],
        header("authorization: "),
        header("content-type: "),
        str::from_utf8(&body).unwrap(),
    ]
    .join("|");
    write!(stream, "HTTP/1.1 {status}\r\nContent-Length: {}\r\n\r\n{echo}", echo.len()).unwrap();
}

const CLIENT: &str = r#"
string text, base = "http://" + argv[1];
void show(int count) { printf("%s\n", count < 0 ? neterror() : text); }
show(netget(text, "http://me:secret@" + argv[1] + "/find?part=10 µF"));
show(netpost(text, base + "/order", "qty=µ", 20, "text/plain"));
show(netget(text, base + "/missing"));
show(netget(text, base + "/silent", 1));
show(netget(text, "file:///a.ulp"));
"#;

#[test]
fn requests_are_sent_only_when_allowed() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    let refused = run(CLIENT, &["--", &address]);
    assert_eq!(refused.ends(0, "--allow-net"), "the network is not allowed\n".repeat(5));
    listener.set_nonblocking(true).unwrap();
    assert!(listener.accept().is_err());
    listener.set_nonblocking(false).unwrap();

    let server =
        thread::spawn(move || listener.incoming().take(4).map(Result::unwrap).for_each(respond));
    let expected = [
        "GET /find?part=10%20%C2%B5F HTTP/1.1|Basic bWU6c2VjcmV0||",
        "POST /order HTTP/1.1||text/plain|qty=µ",
        "HTTP 404 Not Found",
        "timed out: the server was silent for 1 s",
        "'file:///a.ulp' is not an http: or https: address",
    ];
    assert_eq!(
        run(CLIENT, &["--allow-net", "--", &address]).out.lines().collect::<Vec<_>>(),
        expected
    );
    server.join().unwrap();
}

#[test]
fn https_needs_a_certificate_that_is_trusted() {
    let identity = rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()]).unwrap();
    let key = PrivateKeyDer::Pkcs8(identity.signing_key.serialize_der().into());
    #[expect(deprecated, reason = "the provider that the program has")]
    let config =
        ServerConfig::builder_with_provider(rustls::crypto::ring::default_provider().into());
    let config = config.with_safe_default_protocol_versions().unwrap().with_no_client_auth();
    let config = Arc::new(config.with_single_cert(vec![identity.cert.der().clone()], key).unwrap());
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("https://{}/parts", listener.local_addr().unwrap());
    let server = thread::spawn(move || {
        for mut socket in listener.incoming().take(2).map(Result::unwrap) {
            let mut connection = ServerConnection::new(config.clone()).unwrap();
            if connection.complete_io(&mut socket).is_ok() {
                respond(StreamOwned::new(connection, socket));
            }
        }
    });
    let source = r#"string s; printf("%s", netget(s, argv[1]) < 0 ? neterror() : s);"#;
    let folder = Folder::with(&[("a.ulp", source), ("own.pem", &identity.cert.pem())]);
    let trusting = |file| {
        let mut command = folder.command(&["run", "a.ulp", "--allow-net", "--", &url]);
        Ran::of(command.env("SSL_CERT_FILE", file)).out
    };
    assert!(trusting("").contains("invalid peer certificate"));
    assert!(trusting("a.ulp").ends_with("it holds no certificate"));
    assert_eq!(trusting("own.pem"), "GET /parts HTTP/1.1|||");
    server.join().unwrap();
}
