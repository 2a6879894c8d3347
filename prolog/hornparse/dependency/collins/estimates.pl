:- module(hornparse_collins_estimates,
          [ contexts/4,                 % +Dependent, +Head, +Distance, -Contexts
            count_table/3,              % +Highest, +Pairs, -Counts
            estimate/5,                 % +Counts, +Contexts, -Outcome, -Probability, -Level
            gap_distance/1              % -Distance
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module('../../support/arrays', [pairs_array/3]).

/** <module> Relative frequencies with back-off

A _context_ is `c(Distance, DependentEntry, HeadEntry)`. Counts is a
table from a context to `Total-Outcomes`: how often the two stood in one sentence
at that distance, and how often in each relation, as pairs Count-Relation with
the largest first.

An estimate backs off from both words to one word or the other, to the two tags,
and last to the tags without regard to punctuation. Each level has the weight
Total / (Total + 2) against those after it. Words are too sparse to be counted
by punctuation.
*/

%!  contexts(+Dependent, +Head, +Distance:integer, -Contexts) is det.
%
%   Contexts is contexts(Plain, Tags, Word1, Word2, Words), from coarse to fine.
%   A context with a rare word is `none`.

contexts(word(_, _, Word1, Tag1, _, _, _, _), word(_, _, Word2, Tag2, _, _, _, _), Distance,
         contexts(c(Plain, Tag1, Tag2), c(Distance, Tag1, Tag2), First, Second, Both)) :-
    Near is Distance /\ 0x21F,          % without the bits for commas
    Plain is Near + 1024,               % marked, to differ from a distance with no comma
    context(Near, Word1, Tag2, First),
    context(Near, Tag1, Word2, Second),
    context(Near, Word1, Word2, Both).

context(Distance, Entry1, Entry2, Context) :-
    (   Entry1 > 0,
        Entry2 > 0
    ->  Context = c(Distance, Entry1, Entry2)
    ;   Context = none
    ).

%!  gap_distance(-Distance:integer) is det.
%
%   Distance marks the contexts of the noun group detector.

gap_distance(512).

%!  count_table(+Highest:integer, +Pairs:list(pair), -Counts) is semidet.
%
%   Counts has Pairs, each Context-(Total-Outcomes): an array with a dict for each entry of
%   a dependent, up to Highest. Fails if a pair is malformed.

count_table(Highest, Pairs, Counts) :-
    maplist(by_dependent(Highest), Pairs, Keyed),
    pairs_array(Keyed, Highest, Lists),
    compound_name_arguments(Lists, _, Rows),
    maplist(row_dict, Rows, Dicts),
    compound_name_arguments(Counts, counts, Dicts).

by_dependent(Highest, c(Distance, Dependent, Head)-(Total-Outcomes),
             Dependent-(Key-(Total-Outcomes))) :-
    maplist(integer, [Distance, Dependent, Head, Total]),
    between(1, Highest, Dependent),
    between(1, Highest, Head),
    between(0, 2047, Distance),
    Total > 0,
    maplist(outcome, Outcomes),
    Key is Head << 11 + Distance.

outcome(Count-Relation) :-
    integer(Count),
    Count > 0,
    atom(Relation).

row_dict(Pairs, Dict) :-
    dict_pairs(Dict, row, Pairs).

%!  estimate(+Counts, +Contexts, -Outcome, -Probability:float, -Level) is det.
%
%   Outcome is the most probable relation, or `none` if none was ever seen.
%   Level is the finest that had it: `words`, `word`, `tags` or `none`.

estimate(Counts, contexts(Plain, Tags, First, Second, Both), Outcome, Probability, Level) :-
    counts(Counts, Both, Total1, Outcomes1),
    counts(Counts, First, Total2, Outcomes2),
    counts(Counts, Second, Total3, Outcomes3),
    counts(Counts, Tags, Total4, Outcomes4),
    counts(Counts, Plain, Total5, Outcomes5),
    Weight1 is 1.0 / (Total1 + 2),
    Weight2 is 2 * Weight1 / (Total2 + Total3 + 2),
    Weight4 is 2 * Weight2 / (Total4 + 2),
    Weight5 is 2 * Weight4 / (Total5 + 2),
    Floor is Weight5 * 0.0001,
    Levels = [ level(words, Weight1, Outcomes1), level(word, Weight2, Outcomes2),
               level(word, Weight2, Outcomes3), level(tags, Weight4, Outcomes4),
               level(tags, Weight5, Outcomes5)
             ],
    best_outcome(Levels, best(Floor, none, none), Floor, best(Probability, Outcome, Level)).

counts(Counts, Context, Total, Outcomes) :-
    (   Context = c(Distance, Dependent, Head),
        arg(Dependent, Counts, Row),
        Key is Head << 11 + Distance,
        get_dict(Key, Row, Value)
    ->  Value = Total-Outcomes
    ;   Total = 0,
        Outcomes = []
    ).

%   A relation is summed from the finest level that has it. Met again at a
%   coarser level, its sum is smaller, and so does no harm.

best_outcome([], Best, _, Best).
best_outcome([level(Name, Weight, Outcomes)|Levels], Best0, Floor, Best) :-
    foldl(weigh(Name, Weight, Levels, Floor), Outcomes, Best0, Best1),
    best_outcome(Levels, Best1, Floor, Best).

weigh(Name, Weight, Levels, Floor, Count-Outcome, Best0, Best) :-
    Own is Floor + Weight * Count,
    coarser(Levels, Outcome, Own, Probability),
    (   Best0 = best(Highest, _, _),
        Probability > Highest
    ->  Best = best(Probability, Outcome, Name)
    ;   Best = Best0
    ).

coarser([], _, Sum, Sum).
coarser([level(_, Weight, Outcomes)|Levels], Outcome, Sum0, Sum) :-
    (   memberchk(Count-Outcome, Outcomes)
    ->  Sum1 is Sum0 + Weight * Count
    ;   Sum1 = Sum0
    ),
    coarser(Levels, Outcome, Sum1, Sum).
