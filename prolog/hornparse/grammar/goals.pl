:- module(hornparse_goals,
          [ checked_program/5,          % +Rules0, +Clauses, +Options0, -Rules, -Options
            goal_module/2,              % +Grammar, -Module
            run_goal/3,                 % +Grammar, +Rule, +Goal
            run_goals/3,                % +Grammar, +Rule, +Body
            helper_clauses/2,           % +Grammar, -Clauses
            dcg_rule/3                  % +Head, +Body, -Rule
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, select/3]).
:- use_module(library(occurs), [sub_term/2]).
:- autoload(library(sandbox), [safe_goal/1]).
:- use_module('../support/errors', [raise/3, warn/2]).
:- use_module(grammar, [grammar_module/4, grammar_property/2, rule_place/3]).
:- autoload(values, [computed_value/2]).
:- use_module('../support/module_pool', [take_module/1, return_module/1]).

/** <module> The Prolog inside a DCG: `{}` goals and their helper clauses

Teachers load their students' grammars, so a grammar is refused unless
library(sandbox) accepts all that its rules can call, or it is trusted.
A grammar that passed has the option `program(Clauses)`.
*/

%!  checked_program(+Rules0, +Clauses, +Options0, -Rules, -Options) is det.
%
%   Clauses are pairs Clause-Place: what a file has besides its rules.
%   Options adds them to Options0. Nothing is run.
%
%   @error `grammar` for an unsafe goal, unless Options0 has trust(true).

checked_program(Rules0, Clauses, Options0, Rules, Options) :-
    findall(Code, rule_code(Rules0, Code, _), Codes),
    (   Codes == []
    ->  warn_unused(Clauses),
        Rules-Options = Rules0-Options0
    ;   findall(Clause, member(Clause-_, Clauses), Written),
        read_numbers(Codes-Written, Rules0, Rules),
        maplist(translated, Rules, Translated),
        (   mentions(Codes-Written, [phrase/2, phrase/3])
        ->  append(Clauses, Translated, Placed)
        ;   Placed = Clauses
        ),
        setup_call_cleanup(
            take_module(Module),
            ( forall(member(Clause-Place, Placed),
                     assert_helper(Module, Clause, Place)),
              (   memberchk(trust(true), Options0)
              ->  true
              ;   check_rules(Rules, Translated, Module)
              )
            ),
            return_module(Module)),
        findall(Clause, member(Clause-_, Placed), Helpers),
        Options = [program(Helpers)|Options0]
    ).

rule_code(Rules, Item, Place) :-
    member(rule(_, Body, _, Place), Rules),
    member(Item, Body),
    ( Item = goal(_) ; Item = control(_, _) ).

warn_unused(Clauses) :-
    foldl(warn_once, Clauses, [], _).

warn_once(Clause-Place, Seen, [Name/Arity|Seen]) :-
    clause_head(Clause, Head),
    (   callable(Head)
    ->  functor(Head, Name, Arity)
    ;   raise(grammar, bad_helper(Clause), Place)
    ),
    (   memberchk(Name/Arity, Seen)
    ->  true
    ;   warn(clause_ignored(Clause), Place)
    ).

clause_head(Clause, Head) :-
    (   Clause = (Head0 :- _)
    ->  Head = Head0
    ;   Head = Clause
    ).

%   A head with a module, or a `=>` rule that hides one, would write outside
%   the grammar's own module.

assert_helper(Module, Clause, Place) :-
    clause_head(Clause, Head),
    (   callable(Head),
        \+ memberchk(Head, [_:_, (_ => _), ?=>(_, _), (_ :- _), (:- _)]),
        catch(assertz(Module:Clause), error(_, _), fail)
    ->  true
    ;   raise(grammar, bad_helper(Clause), Place)
    ).

mentions(Code, Indicators) :-
    sub_term(Term, Code),
    compound(Term),
    compound_name_arity(Term, Name, Arity),
    memberchk(Name/Arity, Indicators),
    !.

%   Words are atoms. A grammar that does arithmetic on them, as in
%   `n(N) --> [N], {number(N)}`, gets a goal that reads the number first.

read_numbers(Code, Rules0, Rules) :-
    (   mentions(Code, [ number/1, integer/1, float/1, between/3, (is)/2,
                         (<)/2, (>)/2, (=<)/2, (>=)/2, (=:=)/2
                       ]),
        \+ mentions(Code, [atom_number/2])
    ->  maplist(rule_reading_numbers, Rules0, Rules)
    ;   Rules = Rules0
    ).

rule_reading_numbers(rule(Head, Body0, Weight, Place),
                     rule(Head, Body, Weight, Place)) :-
    foldl(item_reading_numbers, Body0, Body, []).

item_reading_numbers(Item) -->
    (   { Item = word(Value), var(Value) }
    ->  [word(Word), goal(( atom_number(Word, Number) -> Value = Number
                          ; Value = Word
                          ))]
    ;   [Item]
    ).

%   The code in a control item calls categories, so it is checked as part of
%   the whole DCG.

check_rules(Rules, Translated, Module) :-
    forall(rule_code(Rules, goal(Goal), Place),
           check_goal(Module, Goal, Place)),
    (   rule_code(Rules, control(_, _), _)
    ->  forall(member(Clause-_, Translated),
               catch(assertz(Module:Clause), error(_, _), true)),
        forall(rule_code(Rules, control(_, Body), Place),
               ( translated(rule(checked, [control(_, Body)], _, Place),
                            (_ :- Goal)-_),
                 check_goal(Module, Goal, Place)
               ))
    ;   true
    ).

check_goal(Module, Goal, Place) :-
    catch(safe_goal(Module:Goal), error(Formal, _), true),
    (   var(Formal)
    ->  true
    ;   Formal = existence_error(procedure, Qualified)
    ->  strip_module(Qualified, _, Missing),
        raise(grammar, undefined_goal(Missing), Place)
    ;   raise(grammar, unsafe_goal(Goal), Place)
    ).

translated(rule(Head, Body, _, Place), Clause-Place) :-
    dcg_rule(Head, Body, Rule0),
    copy_term(Rule0, Rule),
    (   catch(dcg_translate_rule(Rule, Clause0), error(_, _), fail)
    ->  ( Clause0 = (_ :- _) -> Clause = Clause0 ; Clause = (Clause0 :- true) )
    ;   raise(grammar, not_a_clause(Rule), Place)
    ).

%!  dcg_rule(+Head, +Body:list, -Rule) is det.
%
%   Rule is the rule Head -> Body as a term `Left --> Right`.

dcg_rule(Head, Body0, (Left --> Right)) :-
    (   select(Item, Body0, Body),
        subsumes_term(control(pushback, _), Item)
    ->  Item = control(_, Pushed),
        Left = (Head, Pushed)
    ;   Left-Body = Head-Body0
    ),
    dcg_body(Body, Right).

dcg_body([], []).
dcg_body([Item|Items], Body) :-
    dcg_item(Item, First),
    (   Items == []
    ->  Body = First
    ;   Body = (First, Rest),
        dcg_body(Items, Rest)
    ).

dcg_item(cat(Category), Category).
dcg_item(word(Word), [Word]).
dcg_item(goal(Goal), {Goal}).
dcg_item(control(_, Body), Body).

%!  helper_clauses(+Grammar, -Clauses:list) is det.
%
%   Clauses define what the goals of Grammar call.

helper_clauses(Grammar, Clauses) :-
    (   grammar_property(Grammar, program(Given))
    ->  Clauses = Given
    ;   Clauses = []
    ).

%!  goal_module(+Grammar, -Module) is det.
%
%   The goals of Grammar run in Module.

goal_module(Grammar, Module) :-
    grammar_module(Grammar, goals, assert_helpers(Grammar), Module).

assert_helpers(Grammar, Module) :-
    helper_clauses(Grammar, Clauses),
    forall(member(Clause, Clauses), assertz(Module:Clause)).

%!  run_goal(+Grammar, +Rule:integer, +Goal) is nondet.
%
%   Call the Goal of a `goal/1` item. An error in it names the rule's place.

run_goal(_, _, Goal) :-
    subsumes_term(hornparse_values:computed_value(_, _), Goal),
    !,
    Goal = _:computed_value(Expression, Value),
    computed_value(Expression, Value).
run_goal(Grammar, Rule, Goal) :-
    goal_module(Grammar, Module),
    catch(Module:Goal,
          error(Formal, Context),
          goal_error(Formal, Context, Grammar, Rule, Goal)).

%!  run_goals(+Grammar, +Rule:integer, +Body:list) is nondet.
%
%   Call the goals among the items of Body, in order.

run_goals(_, _, []).
run_goals(Grammar, Rule, [Item|Items]) :-
    ( Item = goal(Goal) -> run_goal(Grammar, Rule, Goal) ; true ),
    run_goals(Grammar, Rule, Items).

goal_error(Formal, Context, Grammar, Rule, Goal) :-
    (   nonvar(Formal),
        ( Formal = hornparse(_, _) ; Formal = resource_error(_) )
    ->  throw(error(Formal, Context))
    ;   rule_place(Grammar, Rule, Place),
        raise(grammar, goal_error(Goal, error(Formal, _)), Place)
    ).
