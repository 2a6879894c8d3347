:- module(hornparse_diagnosis,
          [ unification_findings/4,     % +Grammar, +Words, +Start, -Findings
            takes_word/2                % +Grammar, +Word
          ]).
:- use_module(library(apply), [foldl/5, include/3, maplist/3]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(library(lists), [append/2, append/3, member/2, same_length/2, selectchk/3]).
:- use_module('../../grammar/sentence', [known_word/2]).
:- use_module('../../grammar/grammar',
              [free_grammar/1, grammar_rule/4, new_grammar/3]).
:- use_module('../../engine/engine', [engine_graph/4]).
:- use_module(fragments, [fragment_finding/6]).
:- use_module('../../grammar/goals', [run_goal/3, run_goals/3]).
:- use_module('../../grammar/dcg/calls', [rule_goal/2]).
:- use_module('../../grammar/dcg/soundness', [order_dependence/3]).
:- use_module('../../grammar/backbone', [backbone_rules/2, symbol_name/2]).
:- use_module('../../engine/packed/ranking', [smallest_derivation/2]).
:- use_module(clashes, [derivation_clashes/4]).
:- use_module('../../engine/unification/unification', [rules_graph/6]).

/** <module> Why a unification grammar rejects a sentence

The sentence is parsed again with rules that put up with a clash and count it.
A tree with the fewest clashes shows what is wrong. In those rules a category
is `Name(Category, Clashes)`.
*/

:- public tolerate/5, tolerate_goal/5.

%!  unification_findings(+Grammar, +Words, +Start, -Findings:list) is det.
%
%   If not even the names of the categories fit Words, Findings says so with
%   `stopped/4` and `other_category/3` (see forest_explanation/2). Otherwise it has the terms
%   of derivation_clashes/4, or `no_unification` if a bounded search for a tree
%   with up to three clashes finds none. A grammar that only Prolog's own search
%   can run gets `no_solution` instead.

unification_findings(Grammar, Words, Start, Findings) :-
    (   \+ hides_words(Grammar),
        backbone_stops(Grammar, Words, Start, Stops)
    ->  Findings = Stops
    ;   order_dependence(Grammar, Start, Reason),
        Reason \= inherited(_, _)
    ->  Findings = [no_solution]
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

%   The backbone cannot tell how many words a call takes, or a pushback returns.

hides_words(Grammar) :-
    grammar_rule(Grammar, _, _, Body),
    member(control(Name, Text), Body),
    (   memberchk(Name, [call, pushback])
    ;   rule_goal(rule(0, _, [control(Name, Text)]), Goal),
        subsumes_term(phrase(_, _, _), Goal)
    ),
    !.

backbone_stops(Grammar, Words, Start, Findings) :-
    backbone_rules(Grammar, Backbone),
    findall(Word, limit(300, known_word(Grammar, Word)), Examples),
    append(Words, Examples, Candidates),
    findall(rule(Name, Items, none, nowhere),
            ( member(rule(Head, Body, _, Id), Backbone),
              symbol_name(Head, Name),
              (   Body == [word([])]
              ->  member(Word, Candidates),
                  looks_up(Grammar, Id, Word),
                  Items = [word(Word)]
              ;   maplist(plain_item(Words), Body, Items)
              )
            ),
            Rules),
    functor(Start, Symbol, _),
    setup_call_cleanup(
        new_grammar(Rules, [start(Symbol)], Plain),
        ( engine_graph(Plain, Words, Symbol, graph(0, _)),
          findall(Finding,
                  limit(2, fragment_finding(Plain, Words, Symbol, [], 1_000_000, Finding)),
                  Found)
        ),
        free_grammar(Plain)),
    include(about_names, Found, Findings).

%   A repair that ignores the features would mislead.

about_names(other_category(_, _, _)).
about_names(stopped(_, _, _, _)).

%   In a longer rule, what takes any word takes each word of the sentence.

plain_item(_, cat(Symbol), cat(Name)) :-
    symbol_name(Symbol, Name).
plain_item(Words, word(Wanted), word(Word)) :-
    ( Wanted == [] -> sort(Words, Distinct), member(Word, Distinct) ; Word = Wanted ).

%!  takes_word(+Grammar, +Word:atom) is semidet.
%
%   A rule has a variable for a word, and its goals may let that be Word.

takes_word(Grammar, _) :-
    hides_words(Grammar),
    !.
takes_word(Grammar, Word) :-
    grammar_rule(Grammar, _, _, Body),
    member(control(_, Text), Body),
    sub_term(Terminals, Text),
    subsumes_term([_], Terminals),
    Terminals = [Word],
    !.
takes_word(Grammar, Word) :-
    grammar_rule(Grammar, Id, _, Body),
    member(word(Any), Body),
    var(Any),
    looks_up(Grammar, Id, Word),
    !.

%   Only a rule of one word and goals can be tried by itself.

looks_up(Grammar, Id, Word) :-
    once(grammar_rule(Grammar, Id, _, Body)),
    (   selectchk(word(Word), Body, Goals),
        forall(member(Item, Goals), Item = goal(_))
    ->  catch(once(run_goals(Grammar, Id, Goals)),
              error(hornparse(grammar, goal_error(_, _)), _),
              true)
    ;   true
    ).

nearest_derivation(Grammar, Words, Start, Derivation) :-
    member(Most-Wanted, [0-_, 1-Start, 2-Start, 3-Start]),
    functor(Start, Name, _),
    Root =.. [Name, Wanted, _],
    b_setval(hornparse_tolerated, Most),
    rules_graph(Grammar, tolerant, tolerant_rules(Grammar), Words, Root,
                graph(_, Nodes)),
    smallest_derivation(Nodes, Counted),
    uncounted(Counted, Derivation).

uncounted(Counted, Derivation) :-
    (   Counted = by(Rule, Wrapped, Children0)
    ->  arg(1, Wrapped, Category),
        maplist(uncounted, Children0, Children),
        Derivation = by(Rule, Category, Children)
    ;   Derivation = Counted
    ).

tolerant_rules(Grammar, Rules) :-
    findall(rule(Id, Wrapped, Items, any),
            ( grammar_rule(Grammar, Id, Head, Body),
              foldl(tolerant_item(Grammar-Id, Body), Body, Groups, 0, Clashes),
              append(Groups, Items),
              wrapped(Head, Head, Clashes, Wrapped)
            ),
            Rules).

%   A goal that fails is a clash too, unless it only looks a word up.

tolerant_item(Grammar-Id, Body, Item, Items, Before, After) :-
    (   Item = cat(Pattern)
    ->  wrapped(Pattern, Found, Inside, Wrapped),
        Items = [ cat(Wrapped),
                  own(hornparse_diagnosis:tolerate(Pattern, Found, Before, Inside, After))
                ]
    ;   Item = goal(Goal),
        memberchk(cat(_), Body)
    ->  Items = [own(hornparse_diagnosis:tolerate_goal(Grammar, Id, Goal, Before, After))]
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

%   Above a clash, a goal may find its input unbound and have no end of answers.

tolerate_goal(Grammar, Id, Goal, Before, After) :-
    ( Before =:= 0 -> Answers = inf ; Answers = 3 ),
    (   limit(Answers, run_goal(Grammar, Id, Goal))
    *-> After = Before
    ;   After is Before + 1,
        b_getval(hornparse_tolerated, Most),
        After =< Most
    ).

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
