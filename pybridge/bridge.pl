:- module(hornparse_bridge, []).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).

/** <module> The Prolog end of the Python bridge

Python calls serve/2 for all its work. A request and its reply are each one text:

    ?- hornparse_bridge:serve("request([], (X is 6*7), [X])", Reply).
    Reply = "true([42])".

A term that is too large to send, such as a forest, is kept here under a number,
its _handle_. Each request begins with the handles that Python has dropped.

Python defines python/1. It takes an _event_, which is something to tell the caller
while the goal runs: a warning, progress, printed text. Given `[]` it tells
nothing. Either way it fails if the running goal should stop. ours/0 holds in the
thread and engines that run Python's goals, so that the hooks below leave alone a
user's own calls through pyswip.
*/

:- public serve/2, start/1, entry_module/2, kept/2, keep/4, open_answers/3,
          next_answer/2, term_text/2, doze/2, interrupt/0.
:- meta_predicate open_answers(?, 0, -).
:- dynamic library_folder/1, running/1, small/2, release/2.
:- thread_local ours/0.
:- multifile user:message_hook/3, hornparse_progress:hook/3,
             hornparse_saving:draft_hook/1, hornparse_messages:problem//1.

:- if(\+ current_predicate(python/1)).
:- dynamic python/1.                    % loaded without Python, to be checked
:- endif.

start(Given) :-
    absolute_file_name(Given, Folder),  % as Prolog spells it, which on Windows differs
    (   library_folder(Folder)          % in a forked process
    ->  true
    ;   assertz(library_folder(Folder)),
        asserta(user:file_search_path(library, Folder)),
        use_module(library(hornparse/api/host/door), []),
        hornparse_door:use_compiled_code,
        wrap_predicate(system:sleep(Time), hornparse, Sleep,
                       hornparse_bridge:doze(Time, Sleep))
    ),
    Bytes is 4096 << 20,
    set_prolog_flag(stack_limit, Bytes),
    set_prolog_stack(global, min_free(1_000_000)),     % cells: collect less often
    set_prolog_flag(encoding, utf8),
    set_prolog_flag(debug_on_error, false),
    retractall(running(_)),
    thread_self(Me),
    assertz(running(Me)),
    assertz(ours).

%   Python calls this from another thread, again and again, while it wants the
%   goal to stop. The heartbeat flag would miss a loop of nothing but last
%   calls, like `p :- p`, and would add to the counts of inferences.

interrupt :-
    once(running(Engine)),
    catch(thread_signal(Engine, stop_if_asked), error(_, _), true).

%   Signals do not wake an embedded Prolog, so our goals sleep in short naps.

doze(Time, Sleep) :-
    (   ours,
        number(Time),
        Time > 0.1
    ->  Naps is ceiling(Time / 0.05),
        Nap is Time / Naps,
        forall(between(1, Naps, _), sleep(Nap))
    ;   call(Sleep)
    ).

%   A library that is half loaded would stay so: let it finish first.

stop_if_asked :-
    (   \+ python([]),
        \+ loading_library
    ->  throw(hornparse_stop)
    ;   true
    ).

loading_library :-
    prolog_load_context(source, File),
    (   current_prolog_flag(home, Folder)
    ;   library_folder(Folder)
    ;   module_property(hornparse_bridge, file(Bridge)),
        file_directory_name(Bridge, Folder)
    ),
    sub_atom(File, 0, _, _, Folder).

event(Event) :-
    wire_text(Event, Text),
    ignore(python(Text)).

user:message_hook(hornparse(Problem, Place), warning, _) :-
    ours,
    message_text(hornparse(Problem, Place), Text),
    event(warning(Text)).

user:message_hook(hornparse(Problem, Place), help, _) :-
    ours,
    message_text(hornparse(Problem, Place), Text),
    event(note(Text)).

hornparse_progress:hook(Task, Done, Total) :-
    ours,
    event(progress(Task, Done, Total)).

hornparse_saving:draft_hook(Draft) :-
    ours,
    event(draft(Draft)).

%!  serve(+Request:string, -Reply:string) is det.
%
%   Request is `request(DroppedHandles, Goal, Result)`. Reply is
%   `true(Result)`, `false`, `stopped` or `error(Class, Message, Place)`.

serve(Request, Reply) :-
    catch(answer(Request, Reply),
          Error,
          sig_atomic(( failure(Error, Failure),
                       wire_text(Failure, Reply)
                     ))).

answer(Request, Reply) :-
    term_string(request(Dropped, Goal, Result), Request,
                [module(hornparse_bridge), double_quotes(string)]),
    (   Dropped == []
    ->  true
    ;   sig_atomic(drop(Dropped))
    ),
    (   call(Goal)
    ->  wire_text(true(Result), Reply)
    ;   Reply = "false"
    ).

wire_text(Term, Text) :-
    format(string(Text), '~W', [Term, [quoted(true), ignore_ops(true)]]).

failure(hornparse_stop, stopped) :-
    !.
failure(Error0, Failure) :-
    hornparse_door:memory_error(Error0, Error),
    !,
    failure(Error, Failure).
failure(Error, error(Class, Text, Where)) :-
    (   subsumes_term(error(hornparse(_, _), _), Error)
    ->  Error = error(hornparse(Class, _), Place),
        Place =.. [_|Where],
        Message = Error
    ;   Class-Where = prolog-[],
        (   Error = error(_, _)
        ->  Message = Error
        ;   Message = format('uncaught exception ~q', [Error])
        )
    ),
    message_text(Message, Text).

message_text(Message, Text) :-
    hornparse_door:message_text(Message, Text).

%   Python calls what the library's door exports, and program.pl beside this file.

entry_module(Name, Module) :-
    (   Module = hornparse_door
    ;   module_property(hornparse_bridge, file(Here)),
        absolute_file_name(program, File, [relative_to(Here), extensions([pl])]),
        use_module(File, []),
        Module = hornparse_program
    ),
    module_property(Module, exports(Exports)),
    memberchk(Name/_, Exports),
    !.

%   A handle is a global variable, so fetching its term copies nothing. A
%   small term, such as a grammar's, is a fact: that outlives a fork.
%
%   How is `copy`, or `link` if Python will leave the bindings of this request in
%   place. Undoing them would take a linked term apart.

keep(How, Term, Release, Number) :-
    unused_number(Number),
    (   compound(Term),
        compound_name_arity(Term, _, Arity),
        Arity =< 4,
        forall(arg(_, Term, Argument), atomic(Argument))
    ->  assertz(small(Number, Term))
    ;   handle_key(Number, Key),
        ( How == link -> nb_linkval(Key, Term) ; nb_setval(Key, Term) )
    ),
    (   Release == none
    ->  true
    ;   assertz(release(Number, Release))
    ).

kept(Number, Term) :-
    (   held(Number, Held)
    ->  Term = Held
    ;   throw(error(hornparse(usage, lost_in_fork), nowhere))
    ).

held(Number, Term) :-
    (   small(Number, Small)
    ->  Term = Small
    ;   handle_key(Number, Key),
        nb_current(Key, Term)
    ).

hornparse_messages:problem(lost_in_fork) -->
    [ 'this object was made before the process forked; pickle it, or start \c
       workers with "spawn"' ].

handle_key(Number, Key) :-
    atom_concat('$hornparse_handle_', Number, Key).

drop([]).
drop([Number|Numbers]) :-
    forall(( retract(release(Number, Release)),
             held(Number, Term)
           ),
           call(Release, Term)),
    retractall(small(Number, _)),
    handle_key(Number, Key),
    ( nb_current(hornparse_free_handle, Older) -> true ; Older = none ),
    nb_setval(Key, Older),
    nb_setval(hornparse_free_handle, Number),
    drop(Numbers).

%   The atom of a key is never collected, so numbers are used again. The free ones
%   are chained through their variables. As facts they would set off a collection
%   of clauses every few calls, and at times one of atoms, which scans the stacks.

unused_number(Number) :-
    (   nb_current(hornparse_free_handle, Free),
        Free \== none
    ->  Number = Free,
        handle_key(Free, Key),
        nb_getval(Key, Older),
        nb_setval(hornparse_free_handle, Older)
    ;   flag(hornparse_handles, Number, Number + 1)
    ).

open_answers(Result, Goal, Number) :-
    engine_create(Result, ( assertz(ours), Goal ), Engine),
    keep(copy, Engine, close_answers, Number).

next_answer(Number, Result) :-
    kept(Number, Engine),
    setup_call_cleanup(asserta(running(Engine), Entry),
                       engine_next(Engine, Result),
                       erase(Entry)).

close_answers(Engine) :-
    catch(engine_destroy(Engine), error(existence_error(_, _), _), true).

term_text(Term, Text) :-
    numbervars(Term, 0, _, [singletons(true)]),
    format(string(Text), '~W',
           [ Term,
             [quoted(true), numbervars(true), spacing(next_argument)]
           ]).
