:- module(hornparse_inference,
          [ bundled_inferences/2,       % +Name, -Module
            file_inferences/2           % +File, -Module
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [append/3, member/2, nth1/3, nth1/4]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/module_pool', [return_module/1, take_module/1]).
:- autoload('../../formats/files/prolog_terms', [prolog_terms/3]).
:- autoload('../../text/reading', [read_lines/2]).
:- autoload('../../grammar/dcg/calls', [called_goal/4]).
:- autoload('../../grammar/sandbox/sandbox', [fill_sandbox/3, sandbox_call/2]).
:- use_module(premises, []).

/** <module> Chart strategies as named inference rules

A strategy is a file of facts `inference(Name, Premises, Conclusion)`, and
`uses(Other)` for the rules of a file in charts/. The conclusion is an item:
`arc(Head, Found, Wanted, From, To)`, where `Found+Symbol` appends, or
`leftward/6` (see charts/island.pl). A premise is `{Goal}` or one of premise/2;
docs/algorithms.md says what each means.

A rule fires when the last of its premises becomes true. So it is compiled to
a clause of fires/5 for each premise that can be an event:

    fires(Premise, Reason, Chart, Conclusion, why(RuleNumber, Reasons))

The other premises are looked up in the order written. A reason is `part(Edge)`,
`wanted(Edge)`, `predicted(Edge)`, `word(Position)`, `position(Position)`,
`rule(Id)`, `all(Reasons)`, `start`, `island` or `none`. The compiled module also
has `inference(RuleNumber, Name, File, Line)`, and `predicting/1`.
*/

:- dynamic compiled/2.                  % Key, Module

premise(arc(_, _, _, _, _), event).
premise(leftward(_, _, _, _, _, _), event).
premise(constituent(_, _, _), event).
premise(word(_, _, _), event).
premise(wanted(_, _), event).
premise(wanted_before(_, _), event).
premise(predicted(_, _), event).
premise(position(_), event).
premise(start(_, _), event).
premise(rule(_, _), condition).
premise(phrase_rule(_, _), condition).
premise(empty_rule(_, _), condition).
premise(rule_around(_, _, _, _), condition).
premise(spans(_, _, _), condition).
premise(spans_before(_, _, _), condition).
premise(island(_, _), condition).
premise(sentence_length(_), condition).

%!  bundled_inferences(+Name:atom, -Module) is det.
%
%   Module has the rules of charts/Name.pl, compiled.

bundled_inferences(Name, Module) :-
    (   compiled(Name, Known)
    ->  Module = Known
    ;   bundled_file(Name, File),
        file_rules(File, Rules),
        compile(Name, bundled, Rules, Module)
    ).

bundled_file(Name, File) :-
    module_property(hornparse_inference, file(Here)),
    file_directory_name(Here, Folder),
    file_directory_name(Folder, Strategies),
    format(atom(File), '~w/charts/~w.pl', [Strategies, Name]).

%!  file_inferences(+File:atom, -Module) is det.
%
%   As bundled_inferences/2, for a user's file. It is read as data each time,
%   so an edit shows at once. Its goals run in the sandbox.
%
%   @error `input` if File is no strategy.

file_inferences(File, Module) :-
    file_rules(File, Rules),
    variant_sha1(Rules, Key),
    (   compiled(Key, Known)
    ->  Module = Known
    ;   Rules == []
    ->  raise(input, no_inferences, file(File))
    ;   maplist(check_goals, Rules),
        take_module(Box),
        fill_sandbox([], [], Box),
        compile(Key, Box, Rules, Module)
    ).

file_rules(File, Rules) :-
    read_lines(File, Lines),
    prolog_terms(Lines, File, Terms),
    foldl(statement, Terms, Rules, []).

statement(Term-Place, Rules0, Rules) :-
    (   subsumes_term(uses(_), Term),
        Term = uses(Name),
        atom(Name),
        bundled_file(Name, File),
        file_base_name(Name, Name),
        exists_file(File)
    ->  file_rules(File, Used),
        append(Used, Rules, Rules0)
    ;   subsumes_term(inference(_, _, _), Term),
        Term = inference(Name, Premises, Conclusion),
        atom(Name),
        is_list(Premises)
    ->  check_rule(Premises, Conclusion, Place),
        Rules0 = [Term-Place|Rules]
    ;   raise(input, not_an_inference(Term), Place)
    ).

check_rule(Premises, Conclusion, Place) :-
    (   member(Premise, Premises),
        \+ ( nonvar(Premise), ( Premise = {_} ; premise(Premise, _) ) )
    ->  findall(Name/Arity, ( premise(Known, _), functor(Known, Name, Arity) ), All),
        raise(input, unknown_premise(Premise, All), Place)
    ;   \+ ( member(Premise, Premises), premise(Premise, event) )
    ->  raise(input, no_event, Place)
    ;   \+ subsumes_term(arc(_, _, _, _, _), Conclusion),
        \+ subsumes_term(leftward(_, _, _, _, _, _), Conclusion)
    ->  raise(input, bad_conclusion(Conclusion), Place)
    ;   term_variables(Premises, Bound),
        term_variables(Premises-Conclusion, All),
        Bound \== All
    ->  raise(input, loose_conclusion, Place)
    ;   true
    ).

%   The sandbox would stop such a goal when it ran; the user hears of it sooner here.

check_goals(inference(_, Premises, _)-Place) :-
    setup_call_cleanup(
        take_module(Box),
        ( fill_sandbox([], [], Box),
          trie_new(Seen),
          (   member({Goal}, Premises),
              called_goal(Box, Seen, Goal, _-Status),
              memberchk(Status, [unsafe, undefined])
          ->  raise(input, unsafe_premise(Goal), Place)
          ;   true
          )
        ),
        return_module(Box)).

%   The goals of the rules run in Box, or directly if that is `bundled`.

compile(Key, Box, Rules, Module) :-
    take_module(Module),
    forall(nth1(Number, Rules, Rule-file(File, Line, _)),
           ( arg(1, Rule, Name),
             assertz(Module:inference(Number, Name, File, Line)),
             forall(trigger(Rule, Number, Box-file(File, Line), Clause),
                    assertz(Module:Clause))
           )),
    (   member(inference(_, Premises, _)-_, Rules),
        memberchk(predicted(_, _), Premises)
    ->  assertz(Module:predicting(true))
    ;   assertz(Module:predicting(false))
    ),
    assertz(compiled(Key, Module)).

trigger(inference(_, Premises, Written), Number, Where,
        ( fires(Event, Reason, Chart, Item, why(Number, Reasons)) :- Body )) :-
    nth1(Place, Premises, Event, Others),
    premise(Event, event),
    conclusion(Written, Item, Last),
    look_ups(Others, Where, Chart, OtherReasons, Last, Body),
    nth1(Place, Reasons, Reason, OtherReasons).

look_ups([], _, _, [], Last, Last).
look_ups([Premise|Premises], Where, Chart, [Reason|Reasons], Last, (Goal, Goals)) :-
    (   Premise = {Own},
        Where = bundled-_
    ->  Goal-Reason = (lists:Own)-none
    ;   Premise = {Own}
    ->  Goal-Reason = (hornparse_inference:own_goal(Own, Where))-none
    ;   Goal = hornparse_premises:holds(Premise, Chart, Reason)
    ),
    look_ups(Premises, Where, Chart, Reasons, Last, Goals).

:- public own_goal/2.

own_goal(Goal, Box-Place) :-
    catch(sandbox_call(Box, Goal), error(Formal, Context),
          (   ( Formal = resource_error(_) ; Formal = hornparse(limit, _) )
          ->  throw(error(Formal, Context))
          ;   Formal = hornparse(_, unsafe_goal(Unsafe))
          ->  raise(input, unsafe_premise(Unsafe), Place)
          ;   raise(input, failing_premise(Goal, Formal), Place)
          )).

conclusion(Written, Item, Goal) :-
    (   subsumes_term(arc(_, _+_, _, _, _), Written)
    ->  Written = arc(Head, Found0+Symbol, Wanted, From, To),
        Item = arc(Head, Found, Wanted, From, To),
        Goal = lists:append(Found0, [Symbol], Found)
    ;   Item-Goal = Written-true
    ).
