:- module(hornparse_unification_tables,
          [ rule_tables/4,              % +Grammar, +Key, :Rules, -Tables
            slot_takes/3,               % +Tables, +Daughter, -Slot
            warily/1,                   % :Goal
            backbone_word/3             % +Tables, +Word, -Entries
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/limits', [current_limit/2]).
:- use_module('../../grammar/grammar', [grammar_memo/4, grammar_module/4, rule_place/3]).
:- use_module('../../grammar/goals', [run_goal/3]).
:- autoload('../../grammar/dcg/soundness', [is_recursive_goal/2]).
:- use_module('../context_free/rule_row', [compile_rules/2]).
:- use_module(growth, [too_many_variants/2]).

/** <module> Unification rules compiled to clauses

Each dot of each rule becomes a clause, so that Prolog's own head unification
and indexing match a daughter against it:

    begin(Daughter, Predicted, Next, Allowed, Result)
    begin_word(Word, Predicted, Next, Allowed, Result)
    step(State, Daughter, Next, Allowed, Result)
    empty(Result)

A Result is `done(Symbol, Rule, Head, Identity)`, or `active(Symbol, Slot, State)` with
the Symbol that it waits for. A State has only the variables that the rest of
the rule needs. As a daughter, a word is `[Word]`.

The _backbone_ is the context-free grammar of the categories' names. Its
symbols, slots and sets (see engine/context_free/rule_row.pl) filter the results before
anything is copied: Predicted and Next are sets of slots, Allowed of symbols.

    tables(Module, Backbone, AnyWord)

AnyWord is `true` if some rule has a variable for a word. All words in longer
rules are then one symbol of the backbone.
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
    grammar_memo(Grammar, Key, compile(Grammar, Key, Rules), Tables).

compile(Grammar, Key, Source, tables(Module, Backbone, AnyWord)) :-
    call(Source, Rules),
    (   member(rule(_, _, Body, _), Rules),
        member(word(Word), Body),
        var(Word)
    ->  AnyWord = true
    ;   AnyWord = false
    ),
    maplist(backbone_rule(AnyWord), Rules, Plain),
    compile_rules(Plain, Backbone),
    grammar_module(Grammar, Key, assert_rules(Grammar, Rules, Backbone), Module).

backbone_rule(AnyWord, rule(Id, Head, Body, _), rule(Id, Name, Items)) :-
    functor(Head, Name, _),
    foldl(backbone_item, Body, Items0, []),
    (   AnyWord == true,
        \+ ( Items0 = [word(Word)], atom(Word) )
    ->  maplist(any_word, Items0, Items)
    ;   Items = Items0
    ).

backbone_item(cat(Category)) --> { functor(Category, Name, _) }, [cat(Name)].
backbone_item(word(Word)) --> [word(Word)].
backbone_item(goal(_)) --> [].
backbone_item(own(_)) --> [].

any_word(cat(Name), cat(Name)).
any_word(word(_), word('')).

%!  backbone_word(+Tables, +Word:atom, -Entries:list) is det.
%
%   Entries are the pairs Symbol-Rule of Word in the backbone's lexicon.

backbone_word(tables(_, Backbone, AnyWord), Word, Entries) :-
    arg(2, Backbone, Lexicon),
    ( get_dict(Word, Lexicon, Own) -> true ; Own = [] ),
    (   AnyWord == true
    ->  get_dict('', Lexicon, Any),
        append(Own, Any, Entries0)
    ;   Entries0 = Own
    ),
    sort(1, @<, Entries0, Entries).

%!  slot_takes(+Tables, +Daughter, -Slot:integer) is nondet.
%
%   The category in the inner Slot unifies with Daughter.

slot_takes(tables(Module, _, _), Daughter, Slot) :-
    clause(Module:step(State, Daughter, _, _, _), _),
    functor(State, Name, _),
    atom_concat(slot, Number, Name),
    atom_number(Number, Slot).

assert_rules(Grammar, Rules, Backbone, Module) :-
    dynamic([Module:begin/5, Module:begin_word/5, Module:step/5, Module:empty/1]),
    arg(4, Backbone, Slots),
    findall(Id-Slot, arg(Slot, Slots, slot(_, _, Id, 0)), Pairs),
    dict_pairs(Firsts, firsts, Pairs),
    current_prolog_flag(optimise, Old),
    setup_call_cleanup(
        set_prolog_flag(optimise, true),
        forall(( member(Rule, Rules),
                 rule_clause(Rule, Grammar, Backbone, Firsts, Clause)
               ),
               assertz(Module:Clause)),
        set_prolog_flag(optimise, Old)).

rule_clause(rule(Id, Head, Body, Identity), Grammar, Backbone, Firsts, Clause) :-
    functor(Head, Name, _),
    arg(1, Backbone, Numbers),
    get_dict(Name, Numbers, Symbol),
    ( get_dict(Id, Firsts, Slot) -> true ; Slot = none ),
    Done = done(Symbol, Id, Head, Identity),
    Rule = rule(Id, Done, Symbol, Grammar, Backbone),
    leading_goals(Body, Goals, Rest),
    (   Rest == []
    ->  goal_calls(Goals, Rule, true, Calls),
        Clause = (empty(Done) :- Calls)
    ;   Rest = [First|After],
        append(Goals, After, Later),
        dot_clause(begin, First, Later, [], Slot, Rule, Clause)
    ).

leading_goals(Items, Goals, Rest) :-
    (   Items = [Item|Items1],
        ( Item = goal(_) ; Item = own(_) )
    ->  Goals = [Item|Goals1],
        leading_goals(Items1, Goals1, Rest)
    ;   Goals = [],
        Rest = Items
    ).

%   The clause that passes over Item in Slot, or on backtracking a later one.

dot_clause(State, Item, After, Seen0, Slot, Rule, Clause) :-
    Rule = rule(_, Done, Symbol, _, Backbone),
    leading_goals(After, Goals, Rest),
    Seen = [Item, Goals|Seen0],
    (   Rest == []
    ->  Outcome = Done,
        Filter = (getbit(Allowed, Symbol) =:= 1)
    ;   Following is Slot + 1,
        arg(4, Backbone, Slots),
        arg(Following, Slots, slot(Wanted, _, _, _)),
        state(Following, Seen, Done-Rest, State1),
        Outcome = active(Wanted, Following, State1),
        Filter = (getbit(Next, Following) =:= 1)
    ),
    (   goal_calls(Goals, Rule, Result = Outcome, Calls),
        clause_for(State, Item, Slot, Next-Allowed-Result,
                   (Filter, Calls), Clause)
    ;   Rest = [Item1|After1],
        dot_clause(State1, Item1, After1, Seen, Following, Rule, Clause)
    ).

clause_for(State, Item, Slot, Next-Allowed-Result, Body0, (Head :- Body)) :-
    (   State \== begin
    ->  ( Item = word(Word) -> Daughter = [Word] ; Item = cat(Daughter) ),
        Head = step(State, Daughter, Next, Allowed, Result),
        Body = Body0
    ;   ( Item = word(Daughter) -> Name = begin_word ; Item = cat(Daughter), Name = begin ),
        Head =.. [Name, Daughter, Predicted, Next, Allowed, Result],
        (   Slot == none
        ->  Body = Body0
        ;   Body = (getbit(Predicted, Slot) =:= 1, Body0)
        )
    ).

state(Slot, Seen, Needed, State) :-
    term_variables(Seen, Bound),
    term_variables(Needed, Wanted),
    shared(Wanted, Bound, Variables),
    atom_concat(slot, Slot, Name),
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
    Rule = rule(Id, _, _, Grammar, _),
    (   Item = own(Call)
    ->  true
    ;   Item = goal(Goal),
        (   is_recursive_goal(Grammar, Goal)
        ->  Call = hornparse_unification_tables:wary_goal(Grammar, Id, Goal)
        ;   Call = hornparse_unification_tables:goal(Grammar, Id, Goal)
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
