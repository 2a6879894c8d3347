:- module(hornparse_parseval_files,
          [ paired_sentences/5          % +Gold, +Predicted, +Parameters, +Options, -Pairs
          ]).
:- use_module(library(apply), [exclude/3, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, nth1/3, same_length/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../support/errors', [raise/2, raise/3]).
:- use_module('../formats/treebanks/treebank', [treebank_items/3, treebank_place/2]).
:- use_module('../structures/treebank_trees', [option_max_length/2]).
:- use_module(parseval_sentence, [sentence_length/3]).

/** <module> Which predicted tree belongs to which gold tree

For EVALB a line is a sentence, even if it is blank or has several trees. A
treebank as distributed has many lines to a tree, and blank lines that mean
nothing. The predictions are read in the first of these ways that gives as many
sentences as there are gold trees.
*/

%!  paired_sentences(+Gold, +Predicted, +Parameters, +Options, -Pairs:list) is det.
%
%   Pairs has `pair(Number, GoldTrees, Place-PredictedTrees)` for each gold
%   sentence within the option max_length(Count). Predicted may cover all
%   sentences, or only these. Where a tree of either side cannot be read, it
%   stands as bad(Problem, Place). Options also go to treebank_items/3.

paired_sentences(Gold, Predicted, Parameters, Options, Pairs) :-
    option_max_length(Options, Most),
    side_items(Gold, Options, GoldItems),
    maplist(for_predictions, Options, Others),
    side_items(Predicted, Others, Items),
    exclude(is_blank, GoldItems, GoldTrees),
    findall(pair(Number, [Tree], _), nth1(Number, GoldTrees, item(_, _, Tree)), All),
    include(within(Parameters, Most), All, Pairs),
    (   All == []
    ->  treebank_place(Gold, Place),
        raise(input, no_trees, Place)
    ;   Pairs == []
    ->  raise(input, all_too_long(Most))
    ;   ( Wanted = All ; Wanted = Pairs ),
        sentences(Items, Wanted, Sentences)
    ->  maplist(predicted_side, Wanted, Sentences)
    ;   exclude(is_blank, Items, Trees),
        maplist(length, [All, Trees], [GoldCount, Count]),
        treebank_place(Predicted, Place),
        raise(input, tree_counts_differ(GoldCount, Count), Place)
    ).

side_items(Treebank, Options, Items) :-
    treebank_items(Treebank, [square(true), keep_bad(true)|Options], Read),
    maplist(placed_fault, Read, Items).

placed_fault(item(Place, Last, Read), item(Place, Last, Tree)) :-
    ( Read = bad(Problem) -> Tree = bad(Problem, Place) ; Tree = Read ).

%   A parser seldom writes the lemmas and remarks that the gold file has.

for_predictions(Option, Own) :-
    ( Option = conventions(Names) -> Own = among(Names) ; Own = Option ).

predicted_side(pair(_, _, Side), Side).

is_blank(item(_, _, blank)).

within(Parameters, Most, pair(_, Gold, _)) :-
    sentence_length(Parameters, Gold, Length),
    Length =< Most.

sentences(Items, Wanted, Sentences) :-
    same_length(Wanted, Sentences),
    (   maplist(on_one_line, Items, Placed),
        group_pairs_by_key(Placed, Groups),
        maplist(without_blanks, Groups, Lines),
        (   append(Sentences, Trailing, Lines),
            maplist(is_empty, Trailing)
        ;   exclude(is_empty, Lines, Sentences)
        )
    ;   exclude(is_blank, Items, Trees),
        maplist(tree_sentence, Trees, Sentences)
    ).

on_one_line(item(Place, Last, Tree), Place-Tree) :-
    Place = file(_, Last).

without_blanks(Place-Trees0, Place-Trees) :-
    exclude(==(blank), Trees0, Trees).

is_empty(_-[]).

tree_sentence(item(Place, _, Tree), Place-[Tree]).
