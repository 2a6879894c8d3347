:- module(hornparse_diagnosis,
          [ unification_findings/4      % +Grammar, +Words, +Start, -Findings
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, member/2, same_length/2]).
:- use_module('../grammar/grammar',
              [free_grammar/1, grammar_rule/4, new_grammar/3]).
:- use_module('../engine/engine', [engine_graph/4]).
:- use_module('../explanation/expectation', [stopping_point/4]).
:- use_module('../grammar/backbone', [backbone_rules/2, symbol_name/2]).
:- use_module('../engine/ranking', [ranked_derivation/4]).
:- use_module(clashes, [derivation_clashes/4]).
:- use_module(engine, [rules_graph/6]).

/** <module> Why a unification grammar rejects a sentence

The sentence is parsed again with rules that put up with a clash and count it.
A tree with the fewest clashes shows what is wrong. In those rules a category
is `Name(Category, Clashes)`.
*/

:- public tolerate/5.

%!  unification_findings(+Grammar, +Words, +Start, -Findings:list) is det.
%
%   If not even the names of the categories fit Words, Findings has a
%   `stopped/4` (see forest_explanation/2). Otherwise it has the `clash/4` terms
%   of derivation_clashes/4, or `no_unification` if a bounded search for a tree
%   with up to three clashes finds none.

unification_findings(Grammar, Words, Start, Findings) :-
    (   backbone_stops(Grammar, Words, Start, Stopped)
    ->  Findings = [Stopped]
    ;   catch(call_with_inference_limit(
                  once(nearest_derivation(Grammar, Words, Start, Derivation)),
                  30_000_000, _),
              error(hornparse(_, _), _),
              fail),
        nonvar(Derivation),
        derivation_clashes(Grammar, Start, Derivation, [Clash|Clashes])
    ->  Findings = [Clash|Clashes]
    ;   Findings = [no_unification]
    ).

backbone_stops(Grammar, Words, Start, Stopped) :-
    backbone_rules(Grammar, Backbone),
    sort(Words, Distinct),
    findall(rule(Name, Items, none, nowhere),
            ( member(rule(Head, Body, _, _), Backbone),
              symbol_name(Head, Name),
              maplist(plain_item(Distinct), Body, Items)
            ),
            Rules),
    functor(Start, Symbol, _),
    setup_call_cleanup(
        new_grammar(Rules, [start(Symbol)], Plain),
        once(( engine_graph(Plain, Words, Symbol, graph(0, _)),
               stopping_point(Plain, Words, Symbol, Stopped)
             )),
        free_grammar(Plain)).

%   What takes any word takes each word of the sentence in turn.

plain_item(_, cat(Symbol), cat(Name)) :-
    symbol_name(Symbol, Name).
plain_item(Words, word(Wanted), word(Word)) :-
    ( Wanted == [] -> member(Word, Words) ; Word = Wanted ).

nearest_derivation(Grammar, Words, Start, Derivation) :-
    member(Most-Wanted, [0-_, 1-Start, 2-Start, 3-Start]),
    functor(Start, Name, _),
    Root =.. [Name, Wanted, _],
    b_setval(hornparse_tolerated, Most),
    rules_graph(Grammar, tolerant, tolerant_rules(Grammar), Words, Root,
                graph(_, Nodes)),
    ranked_derivation(Nodes, no_cost, _, Counted),
    uncounted(Counted, Derivation).

no_cost(_, 0).

uncounted(Counted, Derivation) :-
    (   Counted = by(Rule, Wrapped, Children0)
    ->  arg(1, Wrapped, Category),
        maplist(uncounted, Children0, Children),
        Derivation = by(Rule, Category, Children)
    ;   Derivation = Counted
    ).

tolerant_rules(Grammar, Rules) :-
    findall(rule(Id, Wrapped, Items),
            ( grammar_rule(Grammar, Id, Head, Body),
              foldl(tolerant_item, Body, Groups, 0, Clashes),
              append(Groups, Items),
              wrapped(Head, Head, Clashes, Wrapped)
            ),
            Rules).

tolerant_item(Item, Items, Before, After) :-
    (   Item = cat(Pattern)
    ->  wrapped(Pattern, Found, Inside, Wrapped),
        Items = [ cat(Wrapped),
                  goal(hornparse_diagnosis:tolerate(Pattern, Found, Before, Inside,
                                                    After))
                ]
    ;   Items-After = [Item]-Before
    ).

wrapped(Like, Category, Clashes, Wrapped) :-
    functor(Like, Name, _),
    Wrapped =.. [Name, Category, Clashes].

%   What spans no words is built first, when no clash is allowed yet.

tolerate(Pattern, Found, Before, Inside, After) :-
    b_getval(hornparse_tolerated, Most),
    Spare0 is Most - Before - Inside,
    Spare0 >= 0,
    lenient(Pattern, Found, Spare0, Spare),
    After is Most - Spare.

lenient(Left, Right, Spare0, Spare) :-
    (   Left = Right
    ->  Spare = Spare0
    ;   Spare0 > 0,
        (   compound(Left),
            compound(Right),
            compound_name_arguments(Left, Name, Lefts),
            compound_name_arguments(Right, Name, Rights),
            same_length(Lefts, Rights)
        ->  foldl(lenient, Lefts, Rights, Spare0, Spare)
        ;   Spare is Spare0 - 1
        )
    ).
