const SOURCES: [&str; 2] = ["src/parser.c", "src/scanner.c"];

fn main() {
    let mut build = cc::Build::new();
    build.std("c11").include("src").files(SOURCES);
    if build.get_compiler().is_like_msvc() {
        build.flag("-utf-8");
    }
    build.compile("tree-sitter-loopi");

    for source in SOURCES {
        println!("cargo:rerun-if-changed={source}");
    }
}
