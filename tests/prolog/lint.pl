/** <module> Load every module, run check/0, and require PlDoc for exports

Run it with `--on-warning=status --on-error=status`.
*/

:- use_module(library(check), [check/0]).
:- use_module(library(filesex), [directory_member/3]).
:- use_module(library(pldoc), [doc_collect/1]).
:- use_module(library(pldoc/doc_process), [doc_comment/4]).

:- dynamic root/1.
:- prolog_load_context(directory, Here),
   absolute_file_name('../..', Root, [relative_to(Here)]),
   assertz(root(Root)),
   atom_concat(Root, '/prolog', Library),
   asserta(user:file_search_path(library, Library)).

lint :-
    doc_collect(true),
    findall(File, module_file(File), Files),
    forall(member(File, Files), use_module(File, [])),
    retractall(check:checker(list_confusable_identifiers, _)),     % n1 and nl, in version 10
    check,
    forall(( member(File, Files), undocumented(File, Predicate) ),
           print_message(warning, format('~q has no PlDoc', [Predicate]))).

module_file(File) :-
    root(Root),
    (   atom_concat(Root, '/prolog/hornparse.pl', File)
    ;   member(Folder, ['/prolog/hornparse', '/pybridge']),
        atom_concat(Root, Folder, Path),
        directory_member(Path, File, [recursive(true), extensions([pl])]),
        \+ included(File)
    ).

included(File) :-
    sub_atom(File, _, _, _, '/api/host/'),
    \+ file_base_name(File, 'door.pl').

undocumented(File, Module:Name/Arity) :-
    source_file_property(File, module(Module)),
    module_property(Module, exports(Exports)),
    member(Name/Arity, Exports),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)),
    \+ doc_comment(Module:Name/Arity, _, _, _),
    Shorter is Arity - 2,
    \+ doc_comment(Module:Name//Shorter, _, _, _).
