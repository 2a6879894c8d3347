:- module(hornparse_transform,
          [ transformation/1,           % ?Name
            transform_grammar/3,        % +Grammar, +Names, -Transformed
            transform_grammar/4,        % +Grammar, +Names, -Transformed, +Options
            restore_tree/3,             % +Transformed, +Tree, -Original
            binary_rules/2,             % +Rules0, -Rules
            grammar_size/3,             % +Grammar, -Rules, -Symbols
            transformed_size/4          % +Grammar, +Names, -Rules, -Symbols
          ]).
:- autoload(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- autoload(library(assoc), [get_assoc/3, ord_list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- autoload(library(option), [option/3]).
:- autoload(library(pairs), [map_list_to_pairs/3, pairs_values/2]).
:- use_module('../../support/errors', [raise/2, warn/2]).
:- use_module('../../support/options', [known_options/2]).
:- autoload('../analysis', [left_recursions/2, cycles/2]).
:- use_module('../inline_categories', [keep_helpers/2]).
:- use_module('../grammar',
              [ new_grammar/3, rule_options/2, grammar_property/2,
                grammar_rule/4, grammar_rules/2, grammar_start/2
              ]).
:- autoload('../reach',
            [nullable_set/2, undefined_categories/2, in_set/2, list_set/2]).
:- use_module('../weights', [merge_duplicates/2]).
:- autoload(balancing, [balanced/3, conditioned/4]).
:- autoload(left_corner,
            [factor_cycles//2, factor_corners//2, left_corner//2]).
:- autoload(paull, [paull//2, paull_size/3]).
:- autoload(removing,
            [remove_empty//2, remove_units//2, productive_rules/3, useful_rules/3]).
:- use_module(restoring, [keep_actions/2, restore_tree/3]).
:- autoload(splitting, [new_start//3, wrap_words//2, split_rules//3]).
:- autoload(infinite_sums, [rescaled/3]).

/** <module> Grammar transformations that keep the language

A transformation gives a grammar a form that some parser needs. It keeps every
sentence with its probability, and can turn the new trees back into the old.

    ?- load_grammar(text("NP -> NP 'too' | 'me'"), G),
       transform_grammar(G, paull, New),
       parse_tree(New, [me, too], Tree), restore_tree(New, Tree, Old).
    Tree = tree('NP', [me, tree('NP_tail', [too, tree('NP_tail', [])])]),
    Old = tree('NP', [tree('NP', [me]), too]).

Each is a series of _steps_, such as splitting long rules, which the other files
of this folder define. A step is a grammar rule that describes a list of

  - `rule(Head, Body, Weight, Place)`: a rule of the new grammar
  - `action/5` and `unit/3`: what such a rule stood for; see restoring.pl
  - `helper(Rule, Action)`: the one rule of an added category, perhaps repeated
  - `mass(Head, Mass)`: the weights of Head's trees no longer sum to 1, but to
    Mass; see rescaled/3

The steps lead from one draft of the new grammar to the next:

    draft(Setting, Start, Rules, Steps)

Steps has the actions that undo each step so far.
Setting is `setting(Weights, Undefined, MaxRules)`. Weights is `pcfg`,
`weighted` or `none`. Without probabilities all weights are 0, so that the
steps need not tell the difference and every sum converges.
*/

%!  transformation(?Name:atom) is nondet.
%
%   Name is a transformation that transform_grammar/3 knows.

transformation('remove-empty').
transformation('remove-units').
transformation('remove-useless').
transformation(paull).
transformation('left-corner').
transformation(cnf).

%!  transform_grammar(+Grammar, +Names, -Transformed) is det.
%!  transform_grammar(+Grammar, +Names, -Transformed, +Options) is det.
%
%   Transformed is a new grammar with the sentences of Grammar, and their
%   probabilities. Names is a transformation, or a list of them to apply in
%   turn. restore_tree/3 maps its trees back. If the empty sentence is one of
%   them, the start symbol may be a new one. Options:
%
%     - start(Category): keep the language of this category
%     - max_rules(Count): the most that `paull` may make; 200,000 by default
%
%   @error `refusal` for a unification grammar.

transform_grammar(Grammar, Names, Transformed) :-
    transform_grammar(Grammar, Names, Transformed, []).

transform_grammar(Grammar, Given, Transformed, Options) :-
    known_options(Options, [start, max_rules]),
    checked_names(Given, Names),
    first_draft(Grammar, Options, Draft0),
    foldl(transform, Names, Draft0, Draft),
    Draft = draft(setting(Weights, _, _), Start, Rules0, Steps),
    final_weights(Weights, Start, Rules0, Rules1),
    grammar_rules(Grammar, Originals),
    in_order(Originals, Start, Rules1, Rules),
    rule_options(Grammar, Inherited),
    new_grammar(Rules, [start(Start)|Inherited], Transformed),
    keep_actions(Transformed, Steps),
    keep_helpers(Grammar, Transformed).

checked_names(Given, Names) :-
    ( is_list(Given) -> Names = Given ; Names = [Given] ),
    findall(Known, transformation(Known), All),
    forall(( member(Name, Names), \+ ( atom(Name), transformation(Name) ) ),
           raise(usage, unknown(transformation, Name, All))).

first_draft(Grammar, Options, draft(Setting, Start, Rules, [])) :-
    (   grammar_property(Grammar, kind(context_free))
    ->  true
    ;   raise(refusal, context_free_only('a transformation'))
    ),
    grammar_start(Grammar, Default),
    option(start(Start), Options, Default),
    option(max_rules(Most), Options, 200_000),
    (   integer(Most)
    ->  true
    ;   raise(usage, bad_value(max_rules, Most, 'a whole number'))
    ),
    grammar_rules(Grammar, Rules0),
    (   grammar_property(Grammar, probabilistic(false))
    ->  Weights = none,
        maplist(with_weight(0.0), Rules0, Rules)
    ;   Rules = Rules0,
        (   grammar_property(Grammar, weighted(true))
        ->  Weights = weighted
        ;   Weights = pcfg
        )
    ),
    undefined_categories(Rules, Undefined),
    Setting = setting(Weights, Undefined, Most).

with_weight(Weight, rule(Head, Body, _, Place), rule(Head, Body, Weight, Place)).

final_weights(none, _, Rules0, Rules) :-
    maplist(with_weight(none), Rules0, Rules).
final_weights(weighted, _, Rules, Rules).
final_weights(pcfg, Start, Rules0, Rules) :-
    balanced(Rules0, Start, Rules).

%   The start symbol first, then the user's categories as they stood, then
%   the helpers.

in_order(Originals, Start, Rules0, Rules) :-
    findall(Head-Rank,
            (   Head-Rank = Start-0
            ;   nth1(Rank, Originals, rule(Head, _, _, _))
            ),
            Pairs0),
    sort(1, @<, Pairs0, Pairs),
    ord_list_to_assoc(Pairs, Ranks),
    map_list_to_pairs(rank(Ranks), Rules0, Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Rules).

rank(Ranks, rule(Head, _, _, _), Rank) :-
    ( get_assoc(Head, Ranks, Known) -> Rank = Known ; Rank = Head ).

%   transform(+Name)// leads from one draft to the next.

transform('remove-empty') -->
    (   holds(has_empty)
    ->  current(Start, Rules),
        { nullable_set(Rules, Nullable) },
        step(split_rules(Rules, Start, mostly_optional(Nullable))),
        start_apart(Nullable),
        current(Start1, Rules1),
        step(remove_empty(Rules1, Start1)),
        prune
    ;   []
    ).
transform('remove-units') -->
    (   holds(has_cycle(hidden))
    ->  transform('remove-empty')
    ;   []
    ),
    without_open_units,
    prune,                              % now, while the rules are few
    current(_, Rules),
    step(remove_units(Rules, all)).
transform('remove-useless') -->
    without_useless.
transform(paull) -->
    before(paull),
    within_max_rules,
    current(Start, Rules),
    step(paull(Rules, Start)).
transform('left-corner') -->
    before('left-corner'),
    current(Start, Rules0),
    step(factor_corners(Rules0, Start)),
    current(_, Rules),
    step(left_corner(Rules, Start)).
transform(cnf) -->
    transform('remove-empty'),          % first, or helpers would get unit rules
    current(Start, Rules0),
    step(wrap_words(Rules0, Start)),
    current(_, Rules),
    step(split_rules(Rules, Start, is_list)),
    transform('remove-units').

current(Start, Rules, Draft, Draft) :-
    Draft = draft(_, Start, Rules, _).

holds(Test) -->
    current(_, Rules),
    { call(Test, Rules) }.

has_empty(Rules) :-
    memberchk(rule(_, [], _, _), Rules).

has_cycle(Kind, Rules) :-
    numbered(Rules, Numbered),
    cycles(Numbered, Found),
    memberchk(loop(_, Kind, _, _), Found).

has_left_recursion(Rules) :-
    left_recursions(Rules, [_|_]).

numbered(Rules, Numbered) :-
    findall(rule(Head, Body, Weight, Id),
            nth1(Id, Rules, rule(Head, Body, Weight, _)),
            Numbered).

%   Leaving out each choice of n categories makes 2^n rules, unless the rule
%   is split first.

mostly_optional(Nullable, Body) :-
    findall(x, ( member(cat(Name), Body), in_set(Name, Nullable) ),
            [_, _, _, _, _, _|_]).

start_apart(Nullable, Draft0, Draft) :-
    Draft0 = draft(Setting, Start0, Rules, Steps),
    (   in_set(Start0, Nullable),
        member(rule(_, Body, _, _), Rules),
        memberchk(cat(Start0), Body)
    ->  step(new_start(Rules, Start0, Start),
             draft(Setting, Start, Rules, Steps), Draft)
    ;   Draft = Draft0
    ).

%   Left recursion is removed from rules without empty rules and cycles. More
%   categories would only make Paull's method grow faster.

before(Method) -->
    (   holds(has_left_recursion)
    ->  prune,
        transform('remove-empty'),
        (   holds(has_cycle(_))
        ->  (   { Method == paull }
            ->  []
            ;   current(Start, Rules0),
                step(factor_cycles(Rules0, Start))
            ),
            current(_, Rules),
            step(remove_units(Rules, cyclic))
        ;   []
        )
    ;   []
    ).

within_max_rules(Draft, Draft) :-
    Draft = draft(setting(_, _, Most), _, Rules, _),
    paull_size(Rules, Count, _),
    (   Count =< Most
    ->  true
    ;   raise(limit, too_many_rules(Count, Most))
    ).

%   A category that never had a rule is given the benefit of the doubt, so
%   that rules without their lexicon can be transformed.

prune(draft(Setting, Start, Rules0, Steps), draft(Setting, Start, Rules, Steps)) :-
    Setting = setting(_, Undefined, _),
    productive_rules(Rules0, Undefined, Rules).

%   A unit rule hands on the rules of its body, and an undefined category has none.

without_open_units(draft(Setting, Start, Rules0, Steps),
                   draft(Setting, Start, Rules, Steps)) :-
    Setting = setting(_, Undefined, _),
    list_set(Undefined, Open),
    exclude(unit_into(Open), Rules0, Rules).

unit_into(Set, rule(_, [cat(Category)], _, _)) :-
    in_set(Category, Set).

without_useless(draft(Setting, Start, Rules0, Steps),
                draft(Setting, Start, Rules, Steps)) :-
    useful_rules(Rules0, Start, Rules1),
    (   Setting = setting(pcfg, _, _),
        conditioned(Rules1, Start, Rules2, Factor)
    ->  warn(probabilities_scaled(Factor), nowhere),
        Rules = Rules2
    ;   Rules = Rules1
    ).

%   Run a step, and sort what it describes into the next draft. Many rules may ask
%   for one helper, which is kept once.

step(Step, draft(Setting, Start, _, Steps),
     draft(Setting, Start, Rules, [Actions|Steps])) :-
    call(Step, Outputs, []),
    findall(Head-(Rule-Action),
            ( member(helper(Rule, Action), Outputs), Rule = rule(Head, _, _, _) ),
            Repeated),
    sort(1, @<, Repeated, Helpers),
    findall(Rule, member(_-(Rule-_), Helpers), HelperRules),
    findall(Action, member(_-(_-Action), Helpers), HelperActions),
    outputs(Outputs, Rules0, HelperRules, Actions, HelperActions, Masses0),
    (   Step = remove_units(_, _)       % it has merged its many rules itself
    ->  Rules1 = Rules0
    ;   merge_duplicates(Rules0, Rules1)
    ),
    (   Setting = setting(pcfg, _, _),
        sort(1, @<, Masses0, [Mass|Masses])
    ->  ord_list_to_assoc([Mass|Masses], Table),
        rescaled(Rules1, Table, Rules)
    ;   Setting = setting(none, _, _)
    ->  maplist(with_weight(0.0), Rules1, Rules)
    ;   Rules = Rules1
    ).

outputs([], Rules, Rules, Actions, Actions, []).
outputs([Output|Outputs], Rules0, Rules, Actions0, Actions, Masses0) :-
    (   Output = rule(_, _, _, _)
    ->  Rules0 = [Output|Rules1],
        outputs(Outputs, Rules1, Rules, Actions0, Actions, Masses0)
    ;   Output = mass(Head, Mass)
    ->  Masses0 = [Head-Mass|Masses],
        outputs(Outputs, Rules0, Rules, Actions0, Actions, Masses)
    ;   Output = helper(_, _)
    ->  outputs(Outputs, Rules0, Rules, Actions0, Actions, Masses0)
    ;   Actions0 = [Output|Actions1],
        outputs(Outputs, Rules0, Rules, Actions1, Actions, Masses0)
    ).

%!  binary_rules(+Rules0:list, -Rules:list) is det.
%
%   Rules are the ground Rules0 in Chomsky normal form, with no weights. Each
%   category keeps its language, less the empty sentence.

binary_rules(Rules0, Rules) :-
    maplist(with_weight(0.0), Rules0, Rules1),
    transform(cnf, draft(setting(none, [], 0), [], Rules1, []),
              draft(_, _, Rules, _)).

%!  grammar_size(+Grammar, -Rules:integer, -Symbols:integer) is det.
%
%   Grammar has this many Rules, with this many Symbols on both their sides.

grammar_size(Grammar, Count, Symbols) :-
    grammar_property(Grammar, rules(Count)),
    aggregate_all(sum(Length), ( grammar_rule(Grammar, _, _, Body), length(Body, Length) ),
                  Right),
    Symbols is Count + Right.

rules_size(Rules, Count, Symbols) :-
    length(Rules, Count),
    foldl(add_length, Rules, Count, Symbols).

add_length(rule(_, Body, _, _), Sum0, Sum) :-
    length(Body, Length),
    Sum is Sum0 + Length.

%!  transformed_size(+Grammar, +Names, -Rules:integer, -Symbols:integer) is det.
%
%   The size that transform_grammar/3 would give. If Names ends in `paull`
%   and the rules are too many to make, they are counted instead; those that
%   would come out alike then count separately.

transformed_size(Grammar, Given, Count, Symbols) :-
    checked_names(Given, Names),
    first_draft(Grammar, [], Draft0),
    (   append(Earlier, [paull], Names),
        foldl(transform, Earlier, Draft0, Draft1),
        before(paull, Draft1, draft(setting(_, _, Most), _, Rules, _)),
        paull_size(Rules, Count0, Symbols0),
        Count0 > Most
    ->  Count-Symbols = Count0-Symbols0
    ;   foldl(transform, Names, Draft0, draft(_, _, Rules, _)),
        rules_size(Rules, Count, Symbols)
    ).
