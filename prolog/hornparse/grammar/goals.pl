:- module(hornparse_goals,
          [ goal_box/2,                 % +Grammar, -Box
            run_goal/3,                 % +Grammar, +Rule, +Goal
            run_goals/3,                % +Grammar, +Rule, +Body
            helper_clauses/2,           % +Grammar, -Clauses
            declaration/2               % +Grammar, ?Declaration
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../support/errors', [raise/3]).
:- use_module(grammar, [grammar_module/4, grammar_property/2, rule_place/3]).
:- autoload('sandbox/sandbox', [fill_sandbox/3, sandbox_call/2]).
:- autoload(tokens, [token/3]).
:- autoload(values, [computed_value/2]).

/** <module> The Prolog inside a DCG: `{}` goals and their helper clauses

run_goal/3 is the one way to run a goal of a grammar, for every parser and tool.
It goes through the sandbox (sandbox/sandbox.pl), whoever made the grammar.

    ?- load_grammar(text("n --> [W], {bug(W)}. bug(moth)."), G),
       run_goal(G, 1, bug(Word)).
    Word = moth.

A grammar that was read from Prolog has two properties. `program(Clauses)` has its
helpers. `prolog(Declarations)` has those of program_terms/5 and of tokens.pl, and

  - trust(true), if its goals may do anything
  - nonterminal(Clause): a rule as Prolog would store it, for phrase/2 and call//N
  - ends_early(Place, Words): the rule at Place was a clause, whose last symbol is told
    where the phrase must end (formats/grammars/threading.pl)
  - repeated(Place, First): the rule at Place says what the one at First does
  - characters(Use, Statements): the same file, read as a grammar over characters
*/

%!  helper_clauses(+Grammar, -Clauses:list) is det.
%
%   Clauses define what the goals of Grammar call.

helper_clauses(Grammar, Clauses) :-
    (   grammar_property(Grammar, program(Given))
    ->  Clauses = Given
    ;   Clauses = []
    ).

%!  declaration(+Grammar, ?Declaration) is nondet.
%
%   The Prolog file of Grammar declared this, or was found to imply it.

declaration(Grammar, Declaration) :-
    grammar_module(Grammar, declarations, assert_declarations(Grammar), Module),
    Module:declared(Declaration).

assert_declarations(Grammar, Module) :-
    dynamic(Module:declared/1),
    forall(( grammar_property(Grammar, prolog(Declarations)),
             member(Declaration, Declarations)
           ),
           assertz(Module:declared(Declaration))).

%!  goal_box(+Grammar, -Box:atom) is det.
%
%   The goals of Grammar run in Box.

goal_box(Grammar, Box) :-
    grammar_module(Grammar, goals, fill_box(Grammar), Box).

fill_box(Grammar, Box) :-
    helper_clauses(Grammar, Helpers),
    findall(Clause, declaration(Grammar, nonterminal(Clause)), Rules),
    append(Helpers, Rules, Clauses),
    findall(Declaration,
            ( declaration(Grammar, Declaration),
              \+ memberchk(Declaration, [nonterminal(_), characters(_, _)])
            ),
            Declarations),
    fill_sandbox(Clauses, Declarations, Box).

%!  run_goal(+Grammar, +Rule:integer, +Goal) is nondet.
%
%   Call the Goal of a `goal/1` item. An error in it names the rule's place.

run_goal(Grammar, Rule, Goal) :-
    (   subsumes_term(hornparse_values:computed_value(_, _), Goal)
    ->  Goal = _:computed_value(Expression, Value),
        computed_value(Expression, Value)
    ;   goal_box(Grammar, Box),
        (   subsumes_term(hornparse_tokens:token(_, _), Goal)
        ->  Goal = _:token(Word, Token),
            token(Box, Word, Token)
        ;   catch(sandbox_call(Box, Goal),
                  error(Formal, Context),
                  goal_error(Formal, Context, Grammar, Rule, Goal))
        )
    ).

%!  run_goals(+Grammar, +Rule:integer, +Body:list) is nondet.
%
%   Call the goals among the items of Body, in order.

run_goals(_, _, []).
run_goals(Grammar, Rule, [Item|Items]) :-
    ( Item = goal(Goal) -> run_goal(Grammar, Rule, Goal) ; true ),
    run_goals(Grammar, Rule, Items).

goal_error(Formal, Context, Grammar, Rule, Goal) :-
    rule_place(Grammar, Rule, Place),
    (   subsumes_term(resource_error(_), Formal)
    ->  throw(error(Formal, Context))
    ;   subsumes_term(hornparse(_, _), Formal)
    ->  Formal = hornparse(Class, Problem),
        ( Context == nowhere -> raise(Class, Problem, Place) ; raise(Class, Problem, Context) )
    ;   subsumes_term(existence_error(procedure, _/_), Formal)
    ->  Formal = existence_error(_, Indicator),
        raise(grammar, undefined_goal(Indicator), Place)
    ;   raise(grammar, goal_error(Goal, error(Formal, _)), Place)
    ).
