:- module(hornparse_parseval_sentence,
          [ compare_trees/5,        % +Parameters, +Gold, +Predicted, -Length, -Outcome
            sentence_length/3,      % +Parameters, +Gold, -Length
            flatten_tree/4,         % +Tree, -Shape, -Leaves0, ?Leaves
            choose_words/3,         % +Parameters, ?GoldLeaves, ?Leaves
            same/4,                 % +Parameters, +Kind, +A, +B
            brackets/3,             % +Parameters, +Shapes, -Brackets
            matches/4               % +GoldBrackets, +Brackets, +Test, -Matched
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, foldl/5, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2, same_length/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../structures/treebank_trees', [label_parts/3]).

/** <module> The brackets of two trees, compared as EVALB compares them

A _leaf_ is `leaf(Word, Tag, Kept)`, and a _bracket_ is `(From-To)-Label`, over
the words that are kept.
*/

%!  sentence_length(+Parameters, +Gold:list, -Length:integer) is det.
%
%   Length counts the words of the trees Gold, punctuation too, but no traces.

sentence_length(Parameters, Gold, Length) :-
    exclude(subsumes_term(bad(_, _)), Gold, Trees),
    foldl(flatten_tree, Trees, _, Leaves, []),
    exclude(deleted(Parameters, delete_for_length), Leaves, Overt),
    length(Overt, Length).

%!  compare_trees(+Parameters, +Gold:list, +Predicted:list, -Length,
%!                -Outcome) is det.
%
%   Gold and Predicted are the trees of one sentence, as a rule one each. Outcome
%   is `skipped` if Predicted has no words, `error(Problem-Place)` if it has other
%   words than Gold or either side could not be read, and else
%
%       scored(GoldLabels, PredictedLabels, MatchedLabels, Unlabelled, Crossing,
%              Words, Tags)
%
%   with a label for each bracket, and the numbers of brackets that match but for
%   their labels, brackets that cross a gold one, words, and right tags. Place
%   is bound only for a tree that could not be read.

compare_trees(Parameters, Gold, Predicted, Length, Outcome) :-
    sentence_length(Parameters, Gold, Length),
    (   ( memberchk(bad(Problem, Place), Gold) ; memberchk(bad(Problem, Place), Predicted) )
    ->  Outcome = error(unreadable(Problem)-Place)
    ;   outcome(Parameters, Gold, Predicted, Outcome)
    ).

outcome(Parameters, Gold, Predicted, Outcome) :-
    foldl(flatten_tree, Gold, GoldShapes, GoldLeaves, []),
    foldl(flatten_tree, Predicted, Shapes, Leaves, []),
    choose_words(Parameters, GoldLeaves, Leaves),
    include(kept, GoldLeaves, GoldWords),
    include(kept, Leaves, Words),
    (   Words == []
    ->  Outcome = skipped
    ;   mismatch(Parameters, GoldWords, Words, Problem)
    ->  Outcome = error(Problem-_)
    ;   brackets(Parameters, GoldShapes, GoldBrackets),
        brackets(Parameters, Shapes, Brackets),
        scored(Parameters, GoldBrackets, Brackets, GoldWords, Words, Outcome)
    ).

%!  flatten_tree(+Tree, -Shape, -Leaves0:list, ?Leaves:list) is det.
%
%   Shape is Tree over its leaves, which are also in a difference list.

flatten_tree(Tree, Shape, Leaves0, Leaves) :-
    (   Tree = tree(Label, Children)
    ->  (   Children = [Word],
            atom(Word)
        ->  Shape = leaf(Word, Label, _),
            Leaves0 = [Shape|Leaves]
        ;   Shape = bracket(Label, Shapes),
            foldl(flatten_tree, Children, Shapes, Leaves0, Leaves)
        )
    ;   Shape = leaf(Tree, '', _),
        Leaves0 = [Shape|Leaves]
    ).

%!  choose_words(+Parameters, ?GoldLeaves:list, ?Leaves:list) is det.
%
%   Mark the leaves that count. EVALB lets each tree's own tags say what is
%   punctuation, and so gives up on a sentence where a parser tags an apostrophe
%   wrongly, unless QUOTE_LABEL saves it. With the parameter `lenient` the gold
%   tags decide for both trees, if their words are the same.

choose_words(Parameters, GoldLeaves, Leaves) :-
    (   memberchk(lenient, Parameters)
    ->  maplist(choose_word(Parameters), GoldLeaves),
        maplist(exclude(deleted(Parameters, delete_for_length)), [GoldLeaves, Leaves],
                [GoldOvert, Overt]),
        ignore(maplist(kept_alike(Parameters), GoldOvert, Overt))
    ;   maplist(exclude(deleted(Parameters, delete)), [GoldLeaves, Leaves], [GoldWords, Words]),
        (   same_length(GoldWords, Words)
        ->  true
        ;   keep_quotes(Parameters, GoldLeaves, Leaves)
        )
    ),
    maplist(maplist(choose_word(Parameters)), [GoldLeaves, Leaves]).

%   A quotation mark that one tree deletes counts after all, if the other has a
%   quotation mark as its next word. Both must have tags listed as QUOTE_LABEL.

keep_quotes(Parameters, GoldLeaves0, Leaves0) :-
    (   (   restored_quote(Parameters, GoldLeaves0, Leaves0, GoldLeaves, Leaves)
        ;   restored_quote(Parameters, Leaves0, GoldLeaves0, Leaves, GoldLeaves)
        ;   next_word(Parameters, GoldLeaves0, _, GoldLeaves),
            next_word(Parameters, Leaves0, _, Leaves)
        )
    ->  keep_quotes(Parameters, GoldLeaves, Leaves)
    ;   true
    ).

restored_quote(Parameters, Own0, Others0, Own, Others) :-
    next_word(Parameters, Others0, Word, Others),
    quote(Parameters, Word),
    once(( append(_, [Leaf|Own], Own0),
           ( quote(Parameters, Leaf) ; \+ deleted(Parameters, delete, Leaf) )
         )),
    deleted(Parameters, delete, Leaf),
    Leaf = leaf(_, _, true).

next_word(Parameters, Leaves, Word, Rest) :-
    once(( append(_, [Word|Rest], Leaves), \+ deleted(Parameters, delete, Word) )).

quote(Parameters, leaf(Word, Tag, _)) :-
    memberchk(Word, ['\'', '"', /]),
    memberchk(quote_label(Tag), Parameters).

kept_alike(Parameters, leaf(GoldWord, _, Kept), leaf(Word, _, Kept)) :-
    same(Parameters, same_word, GoldWord, Word).

choose_word(Parameters, Leaf) :-
    Leaf = leaf(_, _, Kept),
    (   nonvar(Kept)
    ->  true
    ;   deleted(Parameters, delete, Leaf)
    ->  Kept = false
    ;   Kept = true
    ).

deleted(Parameters, Kind, leaf(_, Tag, _)) :-
    Parameter =.. [Kind, Tag],
    memberchk(Parameter, Parameters).

kept(leaf(_, _, true)).

%!  same(+Parameters, +Kind, +A, +B) is semidet.
%
%   A and B are equal, or Parameters says that they count as equal.

same(Parameters, Kind, A, B) :-
    (   A == B
    ;   Parameter =.. [Kind, A, B],
        memberchk(Parameter, Parameters)
    ;   Parameter =.. [Kind, B, A],
        memberchk(Parameter, Parameters)
    ),
    !.

mismatch(Parameters, GoldWords, Words, Problem) :-
    length(GoldWords, GoldCount),
    length(Words, Count),
    (   GoldCount =\= Count
    ->  Problem = lengths_differ(GoldCount, Count)
    ;   first_difference(GoldWords, Words, Parameters, Problem)
    ).

first_difference([leaf(Gold, _, _)|GoldWords], [leaf(Word, _, _)|Words],
                 Parameters, Problem) :-
    (   same(Parameters, same_word, Gold, Word)
    ->  first_difference(GoldWords, Words, Parameters, Problem)
    ;   Problem = words_differ(Gold, Word)
    ).

%!  brackets(+Parameters, +Shapes:list, -Brackets:list) is det.
%
%   The brackets come ordered by span, and within a span from the outside in.

brackets(Parameters, Shapes, Brackets) :-
    shapes_brackets(Shapes, Parameters, 0, _, Unsorted, []),
    keysort(Unsorted, Brackets).

shapes_brackets([], _, At, At) -->
    [].
shapes_brackets([Shape|Shapes], Parameters, From, To) -->
    shape_brackets(Shape, Parameters, From, Middle),
    shapes_brackets(Shapes, Parameters, Middle, To).

shape_brackets(leaf(_, _, Kept), _, From, To) -->
    { Kept == true -> To is From + 1 ; To = From }.
shape_brackets(bracket(Label, Shapes), Parameters, From, To, Brackets0, Brackets) :-
    shapes_brackets(Shapes, Parameters, From, To, Inner, Brackets),
    label_parts(Label, Category, _),
    (   To > From,
        \+ ( member(delete(Deleted), Parameters),
             same(Parameters, same_label, Category, Deleted)
           )
    ->  Brackets0 = [(From-To)-Category|Inner]
    ;   Brackets0 = Inner
    ).

scored(Parameters, GoldBrackets, Brackets, GoldWords, Words,
       scored(GoldLabels, Labels, Matched, Unlabelled, Crossing, Count, Tags)) :-
    maplist(shown_label(Parameters), GoldBrackets, GoldLabels),
    maplist(shown_label(Parameters), Brackets, Labels),
    matches(GoldBrackets, Brackets, any, SameSpans),
    length(SameSpans, Unlabelled),
    (   memberchk(labelled(Labelled), Parameters),
        Labelled == true
    ->  matches(GoldBrackets, Brackets, labels(Parameters), Same)
    ;   Same = SameSpans
    ),
    maplist(shown_label(Parameters), Same, Matched),
    maplist(pairs_keys, [GoldBrackets, Brackets], [GoldSpans, Spans]),
    foreign_spans(Spans, GoldSpans, Foreign),
    include(crosses(GoldSpans), Foreign, Crossers),
    length(Crossers, Crossing),
    length(Words, Count),
    foldl(right_tag(Parameters), GoldWords, Words, 0, Tags).

%   Labels that count as the same are reported under the first one's name.

shown_label(Parameters, _-Label, Shown) :-
    (   memberchk(same_label(First, Label), Parameters)
    ->  Shown = First
    ;   Shown = Label
    ).

%!  matches(+GoldBrackets:list, +Brackets:list, +Test, -Matched:list) is det.
%
%   Each predicted bracket answers for one gold bracket at most.

matches([], _, _, []).
matches([Span-Label|GoldBrackets], Brackets0, Test, Matched) :-
    from_span(Brackets0, Span, Brackets1),
    (   partner(Brackets1, Span, Label, Test, Brackets)
    ->  Matched = [Span-Label|Matched1]
    ;   Brackets = Brackets1,
        Matched = Matched1
    ),
    matches(GoldBrackets, Brackets, Test, Matched1).

from_span(Brackets0, Span, Brackets) :-
    (   Brackets0 = [Earlier-_|Rest],
        Earlier @< Span
    ->  from_span(Rest, Span, Brackets)
    ;   Brackets = Brackets0
    ).

partner([Span-Other|Brackets0], Span, Label, Test, Brackets) :-
    (   (   Test = labels(Parameters)
        ->  same(Parameters, same_label, Label, Other)
        ;   true
        )
    ->  Brackets = Brackets0
    ;   Brackets = [Span-Other|Brackets1],
        partner(Brackets0, Span, Label, Test, Brackets1)
    ).

%   A span that the gold tree has too crosses none of its others.

foreign_spans([], _, []).
foreign_spans([Span|Spans], Gold, Foreign) :-
    (   Gold = [Earlier|Later],
        Earlier @< Span
    ->  foreign_spans([Span|Spans], Later, Foreign)
    ;   ( Gold = [Span|_] -> Foreign = Foreign1 ; Foreign = [Span|Foreign1] ),
        foreign_spans(Spans, Gold, Foreign1)
    ).

crosses(GoldSpans, From-To) :-
    member(Start-End, GoldSpans),
    (   Start < From
    ->  From < End,
        End < To
    ;   From < Start,
        Start < To,
        To < End
    ),
    !.

right_tag(Parameters, leaf(_, Gold, _), leaf(_, Tag, _), Count0, Count) :-
    (   same(Parameters, same_label, Gold, Tag)
    ->  Count is Count0 + 1
    ;   Count = Count0
    ).
