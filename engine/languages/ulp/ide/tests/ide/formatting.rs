use eyrie_compiler::Unit;
use eyrie_host::MemoryHost;
use eyrie_runtime::compile_text;

const CRAMPED: &str = "#usage \"a\" // one
\"b\"
enum{A=-1,B}int f(int n){switch(n){case A:return- -n;default:n++;}do n--;while(n>B);return n- --n;}
if(board)board(X)X.elements(E)++argc;else exit(f(1));
string s=\"two \\
   lines\";dlgDialog(s){dlgHBoxLayout dlgStringEdit(s)dlgPushButton(usage)/* act */s+='x';};";

#[test]
fn formatting_leaves_the_compiled_code_the_same() {
    let code = |unit: &Unit| format!("{:?} {:?}", unit.bytecode, unit.usage);
    let compiled =
        |text: &str| code(compile_text(&MemoryHost::default(), "/a.ulp", text).unwrap().unit());
    let formatted = crate::program(CRAMPED).ask(|file, _| file.format()).unwrap();
    assert_ne!(formatted, CRAMPED);
    assert_eq!(compiled(&formatted), compiled(CRAMPED));
}
