:- module(hornparse_mistakes,
          [ tree_mistakes/4,            % +Gold, +Predicted, +Options, -Sentences
            graph_mistakes/4,           % +Gold, +Predicted, +Options, -Sentences
            some_sentences/4            % +Sentences, +Most, -Some, -Faulty
          ]).
:- use_module(library(apply),
              [convlist/3, foldl/4, foldl/5, include/3, maplist/3, maplist/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3, selectchk/3]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../formats/treebanks/conll', [read_placed_graphs/2]).
:- use_module('../structures/treebank_trees', [label_parts/3, without_traces/2]).
:- use_module(alignment, [aligned_words/3, located_words/3]).
:- use_module(attachment, [counterparts/2, same/2, same_head/2]).
:- use_module(parseval_files, [paired_sentences/5]).
:- use_module(parseval_parameters, [option_parameters/2]).
:- use_module(parseval_sentence,
              [brackets/3, choose_words/3, compare_trees/5, flatten_tree/4, matches/4, same/4]).

/** <module> Where a prediction loses its points

The scorers' own tests decide, so that the marks on a page add up to the scores.

    sentence(Number, GoldSide, PredictedSide)

A side has a pair Analysis-Wrong for each of its trees or graphs, as a rule one.
Wrong numbers, from 1, the nodes of a tree (each before its children) or the
words of a graph that the other side does not match.
*/

%!  tree_mistakes(+Gold, +Predicted, +Options, -Sentences:list) is det.
%
%   The arguments are those of parseval_scores/4, which has accepted them. A
%   wrong tag counts too, and traces are left out if the scorer ignores them. A
%   sentence that is not scored has no marks.

tree_mistakes(Gold, Predicted, Options, Sentences) :-
    option_parameters(Options, Parameters),
    paired_sentences(Gold, Predicted, Parameters, [quiet(true)|Options], Pairs),
    maplist(tree_sentence(Parameters), Pairs, Sentences).

tree_sentence(Parameters, pair(Number, Gold0, _-Predicted0), sentence(Number, GoldSide, Side)) :-
    maplist(include(subsumes_term(tree(_, _))), [Gold0, Predicted0], Readable),
    maplist(overt(Parameters), Readable, [Gold, Predicted]),
    foldl(flatten_tree, Gold, GoldShapes, GoldLeaves, []),
    foldl(flatten_tree, Predicted, Shapes, Leaves, []),
    choose_words(Parameters, GoldLeaves, Leaves),
    (   compare_trees(Parameters, Gold0, Predicted0, _, Outcome),
        functor(Outcome, scored, _)
    ->  scored_parts(Parameters, GoldShapes, GoldLeaves, Wanted),
        scored_parts(Parameters, Shapes, Leaves, Found),
        tree_side(Parameters, Gold, GoldShapes, Wanted, Found, GoldSide),
        tree_side(Parameters, Predicted, Shapes, Found, Wanted, Side)
    ;   findall(Tree-[], member(Tree, Gold), GoldSide),
        findall(Tree-[], member(Tree, Predicted), Side)
    ).

overt(Parameters, Trees, Overt) :-
    (   memberchk(delete('-NONE-'), Parameters)
    ->  convlist(without_traces, Trees, Overt)
    ;   Overt = Trees
    ).

scored_parts(Parameters, Shapes, Leaves, Brackets-Tags) :-
    brackets(Parameters, Shapes, Brackets),
    findall(Tag, member(leaf(_, Tag, true), Leaves), Tags).

tree_side(Parameters, Trees, Shapes, Own-_, Others-Tags, Side) :-
    ( memberchk(labelled(true), Parameters) -> Test = labels(Parameters) ; Test = any ),
    matches(Own, Others, Test, Matched),
    foldl(selectchk, Matched, Own, Unmatched),
    foldl(verdicts(Parameters-Tags), Shapes, Verdicts, 0-Unmatched, _),
    maplist(wrong_nodes, Trees, Verdicts, Side).

wrong_nodes(Tree, Verdicts, Tree-Wrong) :-
    findall(Number, nth1(Number, Verdicts, wrong), Wrong).

%   The state is the number of scored words so far, and the unmatched brackets
%   that no node has answered for yet.

verdicts(Parameters-Tags, leaf(_, Tag, Kept), Verdicts, From-Unmatched, To-Unmatched) :-
    ( Kept == true -> To is From + 1 ; To = From ),
    (   Tag == ''                       % a word without a node of its own
    ->  Verdicts = []
    ;   To > From,
        nth1(To, Tags, Other),
        \+ same(Parameters, same_label, Tag, Other)
    ->  Verdicts = [wrong]
    ;   Verdicts = [right]
    ).
verdicts(Context, bracket(Label, Shapes), [Verdict|Below], From-Unmatched0, To-Unmatched) :-
    foldl(verdicts(Context), Shapes, Lists, From-Unmatched0, To-Unmatched1),
    append(Lists, Below),
    label_parts(Label, Category, _),
    (   selectchk((From-To)-Category, Unmatched1, Unmatched)
    ->  Verdict = wrong
    ;   Verdict-Unmatched = right-Unmatched1
    ).

%!  graph_mistakes(+Gold, +Predicted, +Options, -Sentences:list) is det.
%
%   The arguments are those of attachment_scores/4, which has accepted them. If
%   the text is cut differently, a gold sentence gets each predicted one that
%   shares some text with it.

graph_mistakes(Gold, Predicted, Options, Sentences) :-
    option(max_length(Most), Options, inf),
    maplist(read_placed_graphs, [Gold, Predicted], Treebanks),
    maplist(located_words, Treebanks, [GoldWords, Words], _),
    aligned_words(GoldWords, Words, Pairs),
    counterparts(Pairs, Counterparts),
    include(same_head(Counterparts), Pairs, Attached),
    include(same(relation), Attached, Right),
    maplist(graph_sides(Right), [1, 2], Treebanks, [GoldSides, Sides]),
    list_to_assoc(Sides, ByStart),
    overlaps(GoldWords, Words, Shared),
    grouped(Shared, Partners),
    findall(sentence(Number, [Graph-Wrong], Side),
            ( nth1(Number, GoldSides, GoldStart-(Graph-Wrong)),
              Graph = graph(Tokens, _),
              length(Tokens, Length),
              Length =< Most,
              group(Partners, GoldStart, Starts),
              findall(Item, ( member(Start, Starts), get_assoc(Start, ByStart, Item) ), Side)
            ),
            Sentences).

%   A sentence is known by the number of words before it.

place(word(_, _, _, Token, sentence(Start, _, _)), Start-Id) :-
    Token = token(Id, _, _, _, _, _, _, _, _, _).

overlaps(GoldWords, Words, Shared) :-
    (   GoldWords = [word(_, GoldEnd, _, _, sentence(GoldStart, _, _))|GoldRest],
        Words = [word(_, End, _, _, sentence(Start, _, _))|Rest]
    ->  Shared = [GoldStart-Start|Later],
        past(GoldEnd, End, GoldRest, GoldWords, GoldNext),
        past(End, GoldEnd, Rest, Words, Next),
        overlaps(GoldNext, Next, Later)
    ;   Shared = []
    ).

%   The words of a multiword token share its end, and are passed together.

past(End, OtherEnd, Rest, Words, Next) :-
    (   End > OtherEnd
    ->  Next = Words
    ;   Rest = [word(_, End, _, _, _)|Later]
    ->  past(End, OtherEnd, Later, Words, Next)
    ;   Next = Rest
    ).

graph_sides(Right, Which, Placed, Sides) :-
    findall(Place, ( member(Pair, Right), arg(Which, Pair, Word), place(Word, Place) ), Places),
    grouped(Places, RightIds),
    foldl(graph_side(RightIds), Placed, Sides, 0, _).

graph_side(RightIds, _-graph(Tokens, _), Start-(graph(Tokens, [])-Wrong), Start, End) :-
    length(Tokens, Length),
    End is Start + Length,
    group(RightIds, Start, Ids),
    findall(Id, ( between(1, Length, Id), \+ memberchk(Id, Ids) ), Wrong).

grouped(Pairs, Groups) :-
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Grouped),
    list_to_assoc(Grouped, Groups).

group(Groups, Key, Values) :-
    ( get_assoc(Key, Groups, Found) -> Values = Found ; Values = [] ).

%!  some_sentences(+Sentences, +Most, -Some:list, -Faulty:integer) is det.
%
%   Faulty of the Sentences have a mistake. Some are all Sentences if these are
%   at most Most, and else the first Most of the faulty ones.

some_sentences(Sentences, Most, Some, Faulty) :-
    include(faulty, Sentences, Chosen),
    length(Chosen, Faulty),
    length(Sentences, Count),
    (   Count =< Most
    ->  Some = Sentences
    ;   length(Some, Most),
        append(Some, _, Chosen)
    ->  true
    ;   Some = Chosen
    ).

faulty(sentence(_, GoldSide, Side)) :-
    ( member(_-[_|_], GoldSide) ; member(_-[_|_], Side) ),
    !.
