//! The cache, when it is damaged, old, or under a user's own settings.

use crate::{command, finish};
use std::fs::{self, File};
use std::path::Path;
use std::time::SystemTime;

#[test]
fn the_cache_mends_and_prunes_itself() {
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("mending");
    let _ = fs::remove_dir_all(&cache);
    let [old, scratch, other] =
        ["0.0.1-0123456789abcdef", "scratch/tyalg-left", "notes"].map(|name| cache.join(name));
    for folder in [&old, &scratch, &other] {
        fs::create_dir_all(folder).unwrap();
        File::open(folder).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }
    fs::create_dir(cache.join(".cargo")).unwrap();
    fs::write(
        cache.join(".cargo/config.toml"),
        "[build]\ntarget = 'wasm32-unknown-unknown'\nrustflags = ['-Cpanic=abort']\n",
    )
    .unwrap();

    let builds = || {
        let mut asking = command(&["eval", "--on", "types", "6 * 7"]);
        asking.env("TYALG_CACHE", &cache).env("RUSTFLAGS", "--no-such-flag");
        asking.env("CARGO_PROFILE_DEV_PANIC", "abort").env("CARGO_PROFILE_DEV_LTO", "true");
        let run = finish(asking, b"");
        assert_eq!(run.summary(), "42", "{run:?}");
        run.stderr.matches("compiling the library").count()
    };
    assert_eq!([builds(), builds()], [1, 0]);
    assert_eq!([old, scratch, other].map(|folder| folder.exists()), [false, false, true]);

    let mut libraries =
        fs::read_dir(&cache).unwrap().map(|entry| entry.unwrap().path().join("libtyalg.rlib"));
    let library = libraries.find(|path| path.exists()).unwrap();
    let length = fs::metadata(&library).unwrap().len() as usize;
    for spoilt in [vec![1; 100], vec![0; length]] {
        fs::write(&library, spoilt).unwrap();
        assert_eq!([builds(), builds()], [1, 0]);
    }
}
