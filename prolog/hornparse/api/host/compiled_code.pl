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
:- dynamic library_folder/1, disk_is_full/0.

%!  use_compiled_code is det.
%
%   Load through the cache from now on, if there is one.

use_compiled_code :-
    (   cache_file(any, _)
    ->  module_property(hornparse_compiled_code, file(Here)),
        absolute_file_name('../../..', Folder, [relative_to(Here)]),
        atom_concat(Folder, '/hornparse', Prefix),
        assertz(library_folder(Prefix))
    ;   true
    ).

%   Where this fails, Prolog loads the file in its usual way. A file that is half
%   loaded would stay so, and therefore signals wait.

user:prolog_load_file(Module:Spec, Options) :-
    library_folder(Folder),
    \+ memberchk(stream(_), Options),
    \+ memberchk('$qlf'(_), Options),
    \+ loaded_library(Spec),
    absolute_file_name(Spec, File, [extensions([pl]), access(read), file_errors(fail)]),
    \+ source_file(File),
    (   sub_atom(File, 0, _, _, Folder)
    ->  true
    ;   imported_library(Module, File)
    ),
    time_file(File, Time),
    cache_file(code(File, Time), Entry),
    sig_atomic(load(Module:File, Entry, Options)).

%   A short cut for the commonest case, which saves a search of the library path.

loaded_library(library(Name)) :-
    atom(Name),
    current_module(Name),
    module_property(Name, file(_)).

%   Newer versions of Prolog come with their libraries compiled.

imported_library(Module, File) :-
    module_property(Module, file(Importer)),
    library_folder(Folder),
    sub_atom(Importer, 0, _, _, Folder),
    current_prolog_flag(home, Home),
    sub_atom(File, 0, _, _, Home),
    file_name_extension(Base, _, File),
    file_name_extension(Base, qlf, Compiled),
    \+ exists_file(Compiled).

load(File, Entry, Options) :-
    (   open_entry(Entry, In)
    ->  call_cleanup(load_files(File, [stream(In), format(qlf)|Options]), close(In))
    ;   \+ disk_is_full,
        \+ code_is_rewritten,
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
        \+ code_is_rewritten
    ->  store_draft(Entry, Draft)
    ;   true
    ).

complaints(Errors-Warnings) :-
    statistics(errors, Errors),
    statistics(warnings, Warnings).

%   A user's program can change how all later files are read, and so do two of
%   Prolog's libraries, which library(clpfd) loads. What they make may rest on
%   what else is loaded, so it must not last beyond this process.

code_is_rewritten :-
    ( Library = apply_macros ; Library = yall ),
    module_property(Library, file(_)),
    !.
code_is_rewritten :-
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
