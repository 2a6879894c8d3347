:- module(hornparse_program,
          [ consult_program/2,          % +Source, -Program
            free_program/1,             % +Program
            program_answer/4            % +Program, +Query, +Bindings, -Answer
          ]).
:- use_module(library(apply), [exclude/3, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_stream), [open_prolog_stream/4]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module(library(hornparse/api/host/door), []).

/** <module> A user's own Prolog file, consulted and queried from Python */

:- thread_local consulting/0, reported/3.
:- multifile user:message_hook/3, hornparse_messages:problem//1.
:- public stream_write/2, stream_close/1.

hornparse_messages:problem(prolog_says(Text)) -->
    [ '~w'-[Text] ].
hornparse_messages:problem(halt_called) -->
    [ 'the program called halt, which would end Python too' ].

%!  consult_program(+Source, -Program) is det.
%
%   Load Source into a new module. The first error in it is raised.

consult_program(Source, Program) :-
    hornparse_door:read_lines(Source, Lines, [compose(false)]),
    with_output_to(string(Text), forall(member(Line, Lines), writeln(Line))),
    hornparse_door:source_name(Source, Name),
    absolute_file_name(Name, Path),
    gensym(hornparse_program_, Module),
    (   catch(term_string(First, Text), error(syntax_error(_), _), fail),
        subsumes_term((:- module(_, _)), First)
    ->  Id = Path                       % a module can come from one file only
    ;   atomic_list_concat([Path, #, Module], Id)
    ),
    Program = program(Module, Id),
    forbid_halt(Module),
    retractall(reported(_, _, _)),
    setup_call_cleanup(
        ( open_string(Text, In), assertz(consulting) ),
        to_python(load_files(Module:Id, [stream(In)])),
        ( retractall(consulting), close(In) )),
    (   reported(error, Problem, Line)
    ->  free_program(Program),
        hornparse_door:raise(prolog, Problem, file(Name, Line))
    ;   forall(reported(warning, Problem, Line), hornparse_door:warn(Problem, file(Name, Line)))
    ).

forbid_halt(Module) :-
    forall(member(Head, [halt, halt(_)]),
           ( redefine_system_predicate(Module:Head),
             assertz(Module:(Head :- hornparse_door:raise(prolog, halt_called)))
           )).

user:message_hook(Message, Kind, _) :-
    consulting,
    memberchk(Kind, [error, warning]),
    (   subsumes_term(error(syntax_error(_), _), Message),
        Message = error(Formal, Context),
        compound(Context),
        arg(2, Context, Line),
        integer(Line)
    ->  Plain = error(Formal, _)
    ;   ( source_location(_, Line) -> true ; Line = 1 ),
        Plain = Message
    ),
    plain_text(Plain, Text),
    assertz(reported(Kind, prolog_says(Text), Line)).

%   Users never chose the module's name, so messages do not show it.

plain_text(Message, Text) :-
    mapsubterms(unqualified, Message, Plain),
    hornparse_door:message_text(Plain, Text).

unqualified(Module:Term, Term) :-
    atom(Module),
    sub_atom(Module, 0, _, _, hornparse_program_).

%!  free_program(+Program) is det.
%
%   Remove the clauses of Program, but not those of a module that it defines.

free_program(program(Module, Id)) :-
    (   source_file_property(Id, module(_))
    ->  true
    ;   unload_file(Id)
    ),
    forall(( current_predicate(_, Module:Head),
             predicate_property(Module:Head, dynamic),
             \+ predicate_property(Module:Head, imported_from(_))
           ),
           retractall(Module:Head)).

%!  program_answer(+Program, +Query:text, +Bindings, -Answer:list) is nondet.
%
%   Bindings and Answer have terms Name=Value. Answer has the variables of
%   Query that Bindings leaves open and that do not begin with `_`.

program_answer(program(Module, _), Query, Bindings, Answer) :-
    catch(( term_string(Goal, Query, [module(Module), variable_names(Names)]),
            maplist(bind(Names), Bindings),
            to_python(Module:Goal)
          ),
          error(Formal, Context),
          reraise(Formal, Context)),
    exclude(hidden(Bindings), Names, Open),
    (   acyclic_term(Open)
    ->  copy_term(Open, Plain, _),
        mapsubterms(portable, Plain, Answer)
    ;   hornparse_door:raise(prolog, prolog_says('the answer is a cyclic term'))
    ).

reraise(Formal, Context) :-
    (   nonvar(Formal),
        ( Formal = hornparse(_, _) ; Formal = resource_error(_) )
    ->  throw(error(Formal, Context))
    ;   subsumes_term(existence_error(procedure, _), Formal)
    ->  Formal = existence_error(_, Indicator),
        plain_text(format('there is no predicate ~q', [Indicator]), Text),
        hornparse_door:raise(prolog, prolog_says(Text))
    ;   plain_text(error(Formal, Context), Text),
        hornparse_door:raise(prolog, prolog_says(Text))
    ).

bind(Names, Name=Value) :-
    (   memberchk(Name=Variable, Names)
    ->  Variable = Value
    ;   findall(Known, member(Known=_, Names), Knowns),
        hornparse_door:raise(usage, unknown(variable, Name, Knowns))
    ).

hidden(Bindings, Name=_) :-
    (   sub_atom(Name, 0, _, _, '_')
    ->  true
    ;   memberchk(Name=_, Bindings)
    ).

portable(Term, dict(Tag, Pairs)) :-
    is_dict(Term),
    !,
    dict_pairs(Term, Tag, Pairs0),
    mapsubterms(portable, Pairs0, Pairs).
portable(Term, blob(Text)) :-
    blob(Term, _),
    \+ atom(Term),
    Term \== [],
    format(atom(Text), '~w', [Term]).

%   What Goal prints goes to Python's sys.stdout, so a notebook shows it.

to_python(Goal) :-
    current_output(Old),
    setup_call_cleanup(
        ( open_prolog_stream(hornparse_program, write, Out, []),
          set_stream(Out, buffer(line)),
          set_stream(Out, newline(posix)),
          set_output(Out)
        ),
        ( call(Goal), flush_output(Out) ),
        ( set_output(Old), close(Out, [force(true)]) )).

stream_write(_, Text) :-
    hornparse_bridge:event(output(Text)).

stream_close(_).
