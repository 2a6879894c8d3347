:- module(hornparse_compiled_code,
          [ use_compiled_code/0
          ]).
:- use_module('../../formats/files/cache_folder',
              [cache_file/2, discard_draft/1, new_draft/2, open_entry/2, store_draft/2]).

/** <module> Compiling each file of the library once

Reading and compiling Prolog text is much of what a short command does. A host
program calls use_compiled_code/0 once it has loaded the door. From then on each of
our files, and each of SWI-Prolog's libraries that they import, is kept in the cache
in Quick Load Format when it is first loaded, and comes from there in later runs.

    ?- use_compiled_code,
       hornparse_door:load_grammar(restaurant, G, []).

As with any `.qlf` file, directives run again at each load but term expansion does
not, so an expansion must do nothing but give clauses.
*/

:- multifile user:prolog_load_file/2.
:- dynamic library_prefix/1, disk_is_full/0.
:- public left_as_written/1.

%!  use_compiled_code is det.
%
%   Load through the cache from now on, if there is one.

use_compiled_code :-
    module_property(hornparse_compiled_code, file(Here)),
    absolute_file_name('../../..', Folder, [relative_to(Here)]),
    atom_concat(Folder, '/hornparse', Prefix),
    assertz(library_prefix(Prefix)),
    asserta((system:goal_expansion(Goal, _) :- left_as_written(Goal), !, fail)),
    asserta((system:goal_expansion(Goal, _, _, _) :- left_as_written(Goal), !, fail)).

our_file(File) :-
    library_prefix(Prefix),
    sub_atom(File, 0, _, _, Prefix),
    !.

%   library(sandbox) and library(clpfd) load library(apply_macros), which then
%   rewrites these goals in every file. The clauses above keep it from ours, so that
%   our code, and the inferences that `compare` counts in it, are the same whatever
%   was loaded first, and with or without the cache.

left_as_written(Goal) :-
    compound(Goal),
    compound_name_arity(Goal, Name, _),
    memberchk(Name, [maplist, forall, once, ignore, phrase, call_dcg]),
    prolog_load_context(source, File),
    our_file(File).

%   Where this fails, Prolog loads the file in its usual way. A file that is half
%   loaded would stay so, and therefore signals wait.

user:prolog_load_file(Module:Spec, Options) :-
    \+ \+ library_prefix(_),
    \+ memberchk(stream(_), Options),
    \+ memberchk('$qlf'(_), Options),
    \+ loaded_library(Spec),
    cache_file(any, _),
    absolute_file_name(Spec, File, [extensions([pl]), access(read), file_errors(fail)]),
    \+ source_file(File),
    (   our_file(File)
    ->  true
    ;   imported_library(Module, File)
    ),
    time_file(File, Time),
    current_prolog_flag(optimise, Optimise),    % a file inherits it from its importer
    cache_file(code(File, Time, Optimise), Entry),
    sig_atomic(load(Module:File, Entry, Options)).

%   A short cut for the commonest case, which saves a search of the library path.

loaded_library(library(Name)) :-
    atom(Name),
    current_module(Name),
    module_property(Name, file(_)).

%   Newer versions of Prolog come with their libraries compiled.

imported_library(Module, File) :-
    module_property(Module, file(Importer)),
    our_file(Importer),
    current_prolog_flag(home, Home),
    sub_atom(File, 0, _, _, Home),
    file_name_extension(Base, _, File),
    file_name_extension(Base, qlf, Compiled),
    \+ exists_file(Compiled).

load(File, Entry, Options) :-
    (   open_entry(Entry, In)
    ->  call_cleanup(load_files(File, [stream(In), format(qlf)|Options]), close(In))
    ;   \+ disk_is_full,
        \+ rewritten(File),
        new_draft(Entry, Draft),
        call_cleanup(compile(File, Entry, Draft, Options), discard_draft(Draft))
    ).

%   The option is the one by which qcompile/1 works, which can only write beside
%   the source. If the compiler complains, it shall do so next time too.

compile(File, Entry, Draft, Options) :-
    complaints(Before),
    catch(load_files(File, ['$qlf'(Draft)|Options]),
          error(io_error(_, _), _),
          ( assertz(disk_is_full),
            load_files(File, [if(true)|Options])
          )),
    (   complaints(Before),
        \+ disk_is_full,
        \+ rewritten(File)
    ->  store_draft(Entry, Draft)
    ;   true
    ).

complaints(Errors-Warnings) :-
    statistics(errors, Errors),
    statistics(warnings, Warnings).

%   File may not be compiled as it is written, so the result must not last beyond
%   this process. A user's program can change how all later files are read.

rewritten(_:File) :-
    \+ our_file(File),
    ( Library = apply_macros ; Library = yall ),
    module_property(Library, file(_)),
    !.
rewritten(_) :-
    (   ( Hook = term_expansion(_, _) ; Hook = term_expansion(_, _, _, _)
        ; Hook = goal_expansion(_, _) ; Hook = goal_expansion(_, _, _, _)
        ),
        clause(user:Hook, _)
    ;   current_op(Priority, Type, user:Name),
        Name \== ($),                   % Prolog's own
        \+ current_op(Priority, Type, system:Name)
    ;   \+ current_prolog_flag(user:double_quotes, string)
    ),
    !.
