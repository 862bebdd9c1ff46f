//! The HTTP client behind `netget` and `netpost`.

use std::time::Duration;
use std::{env, fs};

use eyrie_session::NetRequest;
use eyrie_text::MAX_FILE_SIZE;
use ureq::tls::{PemItem, RootCerts, TlsConfig, parse_pem};
use ureq::{Agent, Error};

/// The response's body, or the cause of the failure. The time-out counts silence, as in EAGLE.
pub fn send(request: &NetRequest) -> Result<Vec<u8>, String> {
    let scheme = request.url.split_once("://").map(|(scheme, _)| scheme.to_lowercase());
    if !matches!(scheme.as_deref(), Some("http" | "https")) {
        return Err(format!("'{}' is not an http: or https: address", request.url));
    }
    // It fails only when an earlier request has already installed it.
    #[expect(deprecated, reason = "only for its lack of post-quantum key exchange")]
    drop(rustls::crypto::ring::default_provider().install_default());
    // Plain HTTP needs none, unless it is redirected.
    let roots = if scheme.as_deref() == Some("https") {
        trusted_roots()?
    } else {
        trusted_roots().unwrap_or(RootCerts::WebPki)
    };
    let patience = Some(Duration::from_secs(request.timeout_seconds.into()));
    let agent: Agent = Agent::config_builder()
        .user_agent(concat!("eyrie/", env!("CARGO_PKG_VERSION")))
        .tls_config(TlsConfig::builder().root_certs(roots).build())
        .timeout_resolve(patience)
        .timeout_connect(patience)
        .timeout_per_read(patience)
        .timeout_per_write(patience)
        .build()
        .into();
    let url = escaped(&request.url);
    let response = match &request.post {
        None => agent.get(url).call(),
        Some((content_type, body)) => agent.post(url).content_type(content_type).send(&body[..]),
    };
    let body = response.and_then(|response| {
        response.into_body().into_with_config().limit(MAX_FILE_SIZE as u64).read_to_vec()
    });
    body.map_err(|error| match error {
        Error::StatusCode(code) => {
            let reason = ureq::http::StatusCode::from_u16(code)
                .ok()
                .and_then(|code| code.canonical_reason());
            format!("HTTP {code} {}", reason.unwrap_or("")).trim_end().to_owned()
        }
        Error::Timeout(_) => {
            format!("timed out: the server was silent for {} s", request.timeout_seconds)
        }
        Error::BodyExceedsLimit(_) => {
            format!("the response is larger than {} MB", MAX_FILE_SIZE >> 20)
        }
        Error::Io(error) => format!("the connection failed: {error}"),
        other => other.to_string(),
    })
}

/// A company's own servers and proxies need its own certificates.
fn trusted_roots() -> Result<RootCerts, String> {
    let Some(file) = env::var_os("SSL_CERT_FILE").filter(|file| !file.is_empty()) else {
        return Ok(RootCerts::WebPki);
    };
    let unusable = |cause: &dyn std::fmt::Display| {
        format!("cannot use SSL_CERT_FILE, {}: {cause}", file.display())
    };
    let mut roots = Vec::new();
    for item in parse_pem(&fs::read(&file).map_err(|cause| unusable(&cause))?) {
        if let PemItem::Certificate(root) = item.map_err(|cause| unusable(&cause))? {
            roots.push(root);
        }
    }
    if roots.is_empty() { Err(unusable(&"it holds no certificate")) } else { Ok(roots.into()) }
}

/// Programs put part names into addresses as they are, and Qt escaped them.
fn escaped(url: &str) -> String {
    let escape = |byte: u8| match byte {
        b'!'..=b'~' if !b"\"<>\\^`{|}".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    url.bytes().map(escape).collect()
}
