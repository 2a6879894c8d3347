:- module(hornparse_rule_clauses,
          [ rule_tables/4,              % +Grammar, +Key, :Rules, -Tables
            warily/1                    % :Goal
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/limits', [current_limit/2]).
:- use_module('../../grammar/grammar', [grammar_memo/4, grammar_module/4, rule_place/3]).
:- use_module('../../grammar/goals', [run_goal/3]).
:- autoload('../../grammar/dcg/soundness', [is_recursive_goal/2]).
:- use_module(growth, [too_many_variants/2]).
:- use_module(rule_graph, [rule_graph/4]).

/** <module> Unification rules compiled to clauses

Each place of the dot in a rule becomes a clause, so that Prolog's own head
unification and indexing match a daughter against it. Rule 1, `s --> np(N), vp(N)`,
becomes in outline

    begin(_, np(N), ..., active(..., '1.2'(N))).
    step('1.2'(N), vp(N), ..., done(..., s, ...)).

The term '1.2'(N) is a _state_: it has only the variables that the rest of the
rule needs. As a daughter, a word is `[Word]`. In full, the predicates are

    begin(Node, Daughter, Predicted, Next, Ending, Result)
    step(State, Daughter, Next, Ending, Result)
    empty(Result)

Node is the first daughter's, so that only rules that can fit are tried.
Predicted, Next and Ending are sets of nodes from rule_graph.pl. A clause looks
its own nodes up in them before anything is copied. A Result is one of

    done(Symbol, Head, Rule, Category, Identity)
    active(Symbol, Wanted, Head, Rule, State)

Symbol numbers the name of the category that was made, or of the daughter that is
waited for; all words are symbol 1. Wanted and Head are the nodes of that daughter
and of the rule's head.

    tables(Module, Graph, Symbols)

has the module of the clauses, the rule graph, and the number of symbols.
*/

:- meta_predicate rule_tables(+, +, 1, -), warily(0).
:- public goal/3, wary_goal/3.

%!  rule_tables(+Grammar, +Key:atom, :Rules, -Tables) is det.
%
%   call(Rules, List) gives terms `rule(Id, Head, Body, Identity)`. They are compiled
%   once, and kept with Grammar under Key. Two rules that make the same category of
%   the same daughters make one tree if their Identities are variants. Besides the
%   grammar's items, a Body may have `own(Goal)` for a goal of the library's.

rule_tables(Grammar, Key, Rules, Tables) :-
    grammar_memo(Grammar, Key, stored_tables(Grammar, Key, Rules), Tables).

%   All threads share the module, and each has a copy of the graph to fill in.

stored_tables(Grammar, Key, Source, tables(Module, Graph, Symbols)) :-
    grammar_module(Grammar, Key, compile(Grammar, Source), Module),
    Module:graph(Graph, Symbols).

compile(Grammar, Source, Module) :-
    call(Source, Rules),
    rule_graph(Rules, Module, Nodes, Graph),
    findall(Name,
            ( ( Module:head(Category, _) ; Module:daughter(Category, _) ),
              functor(Category, Name, _)
            ),
            Found),
    sort(Found, Names),
    findall(Name-Symbol, ( nth1(Number, Names, Name), Symbol is Number + 1 ), Pairs),
    dict_pairs(Numbers, numbers, Pairs),
    length([words|Names], Symbols),
    assertz(Module:graph(Graph, Symbols)),
    dynamic([Module:begin/6, Module:step/5, Module:empty/1]),
    current_prolog_flag(optimise, Old),
    setup_call_cleanup(set_prolog_flag(optimise, true),
                       maplist(assert_rule(Grammar, Numbers, Module), Rules, Nodes),
                       set_prolog_flag(optimise, Old)).

assert_rule(Grammar, Numbers, Module, Rule, Nodes) :-
    forall(rule_clause(Rule, Nodes, Grammar, Numbers, Clause), assertz(Module:Clause)).

symbol(word(_), _, 1).
symbol(cat(Category), Numbers, Symbol) :-
    functor(Category, Name, _),
    get_dict(Name, Numbers, Symbol).

%   A goal at the start of a rule waits for the first daughter.

rule_clause(rule(Id, Head, Body, Identity), HeadNode-Nodes, Grammar, Numbers, Clause) :-
    symbol(cat(Head), Numbers, Symbol),
    Done = done(Symbol, HeadNode, Id, Head, Identity),
    Rule = rule(Grammar, Id, Done, HeadNode, Numbers),
    leading_goals(Body, Goals, Rest),
    (   Rest == []
    ->  goal_calls(Goals, Rule, true, Calls),
        Clause = (empty(Done) :- Calls)
    ;   Rest = [First|After],
        Nodes = [Node|LaterNodes],
        append(Goals, After, Later),
        dot_clause(begin(Node), First, Later, LaterNodes, [], 1, Rule, Clause)
    ).

leading_goals(Items, Goals, Rest) :-
    (   Items = [Item|Items1],
        ( Item = goal(_) ; Item = own(_) )
    ->  Goals = [Item|Goals1],
        leading_goals(Items1, Goals1, Rest)
    ;   Goals = [],
        Rest = Items
    ).

%   The clause that passes over Item, daughter number Dot, or on backtracking the
%   clause of a later daughter. Seen has what stands before Item.

dot_clause(State, Item, After, Nodes, Seen0, Dot, Rule, Clause) :-
    Rule = rule(_, Id, Done, HeadNode, Numbers),
    leading_goals(After, Goals, Rest),
    Seen = [Item, Goals|Seen0],
    (   Rest == []
    ->  Outcome = Done,
        Filter = (getbit(Ending, HeadNode) =:= 1)
    ;   Rest = [Item1|After1],
        Nodes = [Wanted|Nodes1],
        Dot1 is Dot + 1,
        symbol(Item1, Numbers, Symbol),
        state(Id, Dot1, Seen, Done-Rest, State1),
        Outcome = active(Symbol, Wanted, HeadNode, Id, State1),
        Filter = (getbit(Next, Wanted) =:= 1)
    ),
    (   goal_calls(Goals, Rule, Result = Outcome, Calls),
        clause_for(State, Item, HeadNode, Next-Ending-Result, (Filter, Calls), Clause)
    ;   Rest \== [],
        dot_clause(State1, Item1, After1, Nodes1, Seen, Dot1, Rule, Clause)
    ).

clause_for(State, Item, HeadNode, Next-Ending-Result, Body0, (Head :- Body)) :-
    ( Item = word(Word) -> Daughter = [Word] ; Item = cat(Daughter) ),
    (   State = begin(Node)
    ->  Head = begin(Node, Daughter, Predicted, Next, Ending, Result),
        Body = (getbit(Predicted, HeadNode) =:= 1, Body0)
    ;   Head = step(State, Daughter, Next, Ending, Result),
        Body = Body0
    ).

%   The state before daughter Dot of rule Id.

state(Id, Dot, Seen, Needed, State) :-
    term_variables(Seen, Bound),
    term_variables(Needed, Wanted),
    shared(Wanted, Bound, Variables),
    atomic_list_concat([Id, Dot], '.', Name),
    State =.. [Name|Variables].

shared([], _, []).
shared([Variable|Variables], Others, Shared) :-
    (   member(Other, Others),
        Other == Variable
    ->  Shared = [Variable|Shared1]
    ;   Shared = Shared1
    ),
    shared(Variables, Others, Shared1).

goal_calls([], _, Last, Last).
goal_calls([Item|Items], Rule, Last, (Call, Calls)) :-
    Rule = rule(Grammar, Id, _, _, _),
    (   Item = own(Call)
    ->  true
    ;   Item = goal(Goal),
        (   is_recursive_goal(Grammar, Goal)
        ->  Call = hornparse_rule_clauses:wary_goal(Grammar, Id, Goal)
        ;   Call = hornparse_rule_clauses:goal(Grammar, Id, Goal)
        )
    ),
    goal_calls(Items, Rule, Last, Calls).

%!  warily(:Goal) is semidet.
%
%   Call Goal once, and give up early on a goal of the grammar that seems to have
%   no end, as `member(X, List)` has none if only a mother knows List. That is
%   for a caller who can turn to Prolog's own search.
%
%   @error `limit`

warily(Goal) :-
    b_setval(hornparse_wary, true),
    once(Goal),
    b_setval(hornparse_wary, false).

wary_goal(Grammar, Id, Goal) :-
    (   nb_current(hornparse_wary, true)
    ->  call_nth(call_with_inference_limit(run_goal(Grammar, Id, Goal), 1_000_000, Outcome),
                 Count),
        (   Outcome \== inference_limit_exceeded,
            Count =< 200
        ->  true
        ;   rule_place(Grammar, Id, Place),
            raise(limit, endless_goal, Place)
        )
    ;   goal(Grammar, Id, Goal)
    ).

goal(Grammar, Id, Goal) :-
    call_nth(run_goal(Grammar, Id, Goal), Count),
    (   Count > 1,
        current_limit(variants, Limit),
        Count > Limit
    ->  too_many_variants(Grammar, Id)
    ;   true
    ).
