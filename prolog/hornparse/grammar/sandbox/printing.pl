:- module(hornparse_goal_printing,
          [ printing_goal/3,            % +Goal, -Sink, -Writer
            print_to/3,                 % +Trust, +Sink, +Writer
            with_goal_output/2          % +Stream, :Goal
          ]).
:- use_module(library(lists), [member/2]).
:- autoload(library(listing), [portray_clause/1]).
:- autoload(library(writef), [writef/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module(allowance, [charge/2, weigh/1]).

/** <module> What a user's goals print

Standard output belongs to the results, so goals print on standard error. They
can also print into a term, as in `format(atom(A), ...)`. The directives and
options that would call a goal are refused.
*/

:- meta_predicate with_goal_output(+, 0).

%!  printing_goal(+Goal, -Sink, -Writer) is semidet.
%
%   Goal prints. Writer does the same on the current output, and Sink is where
%   Goal wants it: `current_output`, a stream, or a term such as `atom(A)`.

printing_goal(Goal, Sink, Writer) :-
    (   writer(Goal, Writer0)
    ->  Sink-Writer = current_output-Writer0
    ;   compound(Goal),
        compound_name_arguments(Goal, Name, [Sink|Arguments]),
        Plain =.. [Name|Arguments],
        writer(Plain, Writer)
    ->  true
    ).

writer(nl, nl).
writer(flush_output, flush_output).
writer(ttyflush, flush_output).
writer(tab(Count), tab(Count)).
writer(put(Code), format("~c", [Code])).
writer(put_char(Char), put_char(Char)).
writer(write(Term), write(Term)).
writer(writeln(Term), writeln(Term)).
writer(writeq(Term), writeq(Term)).
writer(print(Term), writeq(Term)).
writer(display(Term), write_canonical(Term)).
writer(write_canonical(Term), write_canonical(Term)).
writer(write_term(Term, Options), write_term(Term, Options)).
writer(portray_clause(Term), portray_clause(Term)).
writer(format(Format), format(Format, [])).
writer(format(Format, Arguments), format(Format, Arguments)).
writer(writef(Format), writef(Format, [])).
writer(writef(Format, Arguments), writef(Format, Arguments)).
writer(print_message(_, Message), format("~q~n", [Message])).
writer(normalize_space(Text), normalize_space(current_output, Text)).

%!  with_goal_output(+Stream, :Goal) is nondet.
%
%   While Goal runs, sandboxed goals print on Stream.

with_goal_output(Stream, Goal) :-
    goal_output(Outer),
    b_setval(hornparse_goal_output, to(Stream)),
    call(Goal),
    b_setval(hornparse_goal_output, to(Outer)).

goal_output(Stream) :-
    (   nb_current(hornparse_goal_output, to(Chosen))
    ->  Stream = Chosen
    ;   Stream = user_error
    ).

%!  print_to(+Trust:boolean, +Sink, +Writer) is semidet.
%
%   Run a Writer of printing_goal/3, or `capture(Goal)` for a checked Goal
%   whose output is wanted. A trusted program may have streams of its own.

print_to(Trust, Sink, Writer) :-
    (   ( Trust == true ; inert(Writer) )
    ->  true
    ;   raise(grammar, unsafe_goal(Writer))
    ),
    (   term_sink(Sink)
    ->  with_output_to(Sink, written(Writer))
    ;   stream(Trust, Sink, Stream)
    ->  current_output(Outer),
        setup_call_cleanup(set_output(Stream), once(written(Writer)), set_output(Outer))
    ;   raise(grammar, unsafe_goal(output_to(Sink)))
    ).

written(Writer) :-
    (   Writer = capture(Goal)
    ->  current_output(Stream),
        with_goal_output(Stream, Goal)
    ;   weigh(Writer),
        ( Writer = tab(Count) -> Spaces is Count, charge(cells, Spaces) ; true ),
        call(Writer)
    ).

term_sink(Sink) :-
    compound(Sink),
    compound_name_arity(Sink, Name, _),
    memberchk(Name, [atom, string, codes, chars]).

stream(Trust, Sink, Stream) :-
    (   Trust == true,
        ( Sink == current_output -> current_output(Own) ; Own = Sink ),
        \+ stream_property(Own, alias(user_output))
    ->  Stream = Own
    ;   (   Trust == true
        ->  true
        ;   atom(Sink),
            memberchk(Sink, [current_output, user_output, user_error, current_error, user])
        ),
        goal_output(Stream)
    ).

%   Writer calls no goal.

inert(Writer) :-
    (   Writer = format(Format, Arguments)
    ->  text_to_string(Format, Text),
        string_codes(Text, Codes),
        inert_directives(Codes, Arguments)
    ;   Writer = write_term(_, Options)
    ->  is_list(Options),
        forall(member(Option, Options),
               ( compound(Option),
                 compound_name_arity(Option, Name, 1),
                 memberchk(Name, [ quoted, ignore_ops, numbervars, max_depth, spacing,
                                   priority, cycles, variable_names, fullstop, nl
                                 ])
               ))
    ;   Writer = writef(Format, Arguments)
    ->  (   sub_atom(Format, _, _, _, '%r')          % repeats an argument
        ->  charge_numbers(Arguments)
        ;   true
        )
    ;   true
    ).

inert_directives([], _).
inert_directives([Code|Codes0], Arguments) :-
    (   Code == 0'~
    ->  count(Codes0, Arguments, Codes1),
        ( Codes1 = [0':|Codes2] -> true ; Codes2 = Codes1 ),
        Codes2 = [Letter|Codes],
        memberchk(Letter, `acdDeEfgGiIknNpqrRstw~|+`)
    ;   Codes = Codes0
    ),
    inert_directives(Codes, Arguments).

%   A directive's number says how much it prints, as in ~1000c.

count([0'`, _|Codes], _, Codes) :- !.
count([0'*|Codes], Arguments, Codes) :- !, charge_numbers(Arguments).
count(Codes0, _, Codes) :-
    digits(Codes0, 0, Count, Codes),
    charge(cells, Count).

digits(Codes0, Count0, Count, Codes) :-
    (   Codes0 = [Code|Codes1],
        between(0'0, 0'9, Code)
    ->  Count1 is 10 * Count0 + Code - 0'0,
        digits(Codes1, Count1, Count, Codes)
    ;   Count-Codes = Count0-Codes0
    ).

charge_numbers(Arguments) :-
    forall(( is_list(Arguments), member(Count, Arguments), integer(Count) ),
           charge(cells, Count)).
