:- module(hornparse_dependency_counting,
          [ projective_count/3          % +Rules, +Words, -Count
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, reverse/2, sum_list/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(varnumbers), [varnumbers/2]).
:- use_module(licensing, [licensed/6, narrowed/7]).

/** <module> Counting projective trees without listing them

This is CYK with counts in its cells. A tree over a span of words is made of two
trees over its two parts, by a link between their heads. A head takes all its left
dependents first, and then those on its right, so each tree is built in one way.

A cell is `span(Left, Whole)`. Left counts the trees whose head is the last word
of the span, which can still take a dependent on the left. Whole counts all its
trees. Both are lists of Categories-Count, where Categories are what the head may
still be (see licensing.pl), since trees that agree in that combine alike. For _a
fish_, both are `[[noun(singular)]-1]`.
*/

%!  projective_count(+Rules, +Words, -Count:integer) is det.
%
%   Rules license Count projective trees over Words.

projective_count(Rules, Words, Count) :-
    foldl(add_word(Rules), Words, [], Rows),
    reverse(Rows, Forward),
    aggregate_all(sum(Trees),
                  ( Forward = [[span(_, Whole)|_]|_],
                    member(Categories-Trees, Whole),
                    licensed(Rules, w(0, root, [root]), w(_, _, Categories), root, _, _)
                  ),
                  Count).

%   There is a row for each start, the latest first, with its longest span first.

add_word(Rules, w(_, _, Categories), Rows0, [[Single]|Rows]) :-
    Single = span([Categories-1], [Categories-1]),
    extend(Rows0, Rules, [Single], Rows).

%   Ending has the spans that end at the new word, the longest first.

extend([], _, _, []).
extend([Row|Rows0], Rules, Ending, [[Span|Row]|Rows]) :-
    reverse(Row, Starting),
    findall(Item, joined(Starting, Ending, Rules, left, Item), Left0),
    findall(Item, joined(Starting, Ending, Rules, right, Item), Whole0, Left0),
    summed(Left0, Left),
    summed(Whole0, Whole),
    Span = span(Left, Whole),
    extend(Rows0, Rules, [Span|Ending], Rows).

%   Starting and Ending are in step: each pair of them is one way to split the span.

joined([First|Starting], [Second|Ending], Rules, Side, Item) :-
    (   attached(Side, First, Second, Rules, Item)
    ;   joined(Starting, Ending, Rules, Side, Item)
    ).

attached(left, span(_, Dependents), span(Heads, _), Rules, Item) :-
    linked(Heads, Dependents, left, Rules, Item).
attached(right, span(_, Heads), span(_, Dependents), Rules, Item) :-
    linked(Heads, Dependents, right, Rules, Item).

linked(Heads, Dependents, Side, Rules, Key-Count) :-
    member(Head-Ways1, Heads),
    member(Dependent-Ways2, Dependents),
    licensed(Rules, w(_, _, Head), w(_, _, Dependent), Side, Function, _),
    narrowed(Rules, w(_, _, Head), w(_, _, Dependent), Side, Function, w(_, _, Key), _),
    numbervars(Key, 0, _),              % so that variants sort together
    Count is Ways1 * Ways2.

summed(Items0, Items) :-
    keysort(Items0, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(total, Groups, Items).

total(Key-Counts, Categories-Count) :-
    varnumbers(Key, Categories),
    sum_list(Counts, Count).
