/** <module> Run every test_*.pl under this folder: `swipl -g main -t halt main.pl` */

:- use_module(library(plunit)).
:- use_module(library(filesex), [directory_member/3]).

:- prolog_load_context(directory, Here),
   absolute_file_name('../../prolog', Library, [relative_to(Here)]),
   asserta(user:file_search_path(library, Library)),
   findall(File,
           directory_member(Here, File, [recursive(true), matches('test_*.pl')]),
           Files),
   sort(Files, Sorted),
   load_files(Sorted, [encoding(utf8)]).

main :-
    run_tests.
