:- module(hornparse_head_rules,
          [ option_head_rules/2,        % +Options, -Rules
            head_table/2,               % +Rules, -Table
            headed_tree/3,              % +Table, +Tree, -Headed
            headed_label/2,             % +Headed, ?Label
            phrase_shapes/2,            % +Trees, -Shapes
            unfit_head_rules/4,         % +Table, +Shapes, +Remedy, -Problem
            punctuation/1               % +Leaf
          ]).
:- use_module(library(apply), [foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [append/3, clumped/2, last/2, member/2, nth1/3, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys/2]).
:- use_module('../support/errors', [raise/3]).
:- use_module('../text/reading', [read_lines/2, source_name/2, split_words/2]).
:- use_module('../structures/treebank_trees', [label_parts/3]).

/** <module> Head rules, and the heads that they give the phrases of a tree

The file penn.heads, beside this one, has the default rules and describes the
format. A _headed tree_ is one of

  - `leaf(Tag, Word)`
  - `phrase(Category, Functions, Head, Left, Child, Right)`, where Child is the
    head child, Head is the leaf that it passes up, and Left and Right are its
    sisters, each list from the head outward
*/

:- dynamic default_rules/1.

%!  option_head_rules(+Options, -Rules:list) is det.
%
%   Rules has `head_rule(Category, Search, Labels)` for each line of the source
%   in the option `head_rules(Source)`, or else of the default file.

option_head_rules(Options, Rules) :-
    (   memberchk(head_rules(Source), Options)
    ->  read_head_rules(Source, Rules)
    ;   default_rules(Known)
    ->  Rules = Known
    ;   module_property(hornparse_head_rules, file(Here)),
        absolute_file_name('penn.heads', File, [relative_to(Here)]),
        read_head_rules(File, Rules),
        assertz(default_rules(Rules))
    ).

read_head_rules(Source, Rules) :-
    read_lines(Source, Lines),
    source_name(Source, Name),
    findall(Rule,
            ( nth1(Number, Lines, Line),
              split_words(Line, [First|Rest]),
              \+ sub_atom(First, 0, _, _, #),
              line_rule(First, Rest, file(Name, Number), Rule)
            ),
            Rules),
    (   Rules == []
    ->  raise(input, no_head_rules, file(Name))
    ;   true
    ).

line_rule(Category, Rest, Place, head_rule(Category, Search, Labels)) :-
    (   Rest = [Search|Labels],
        search(Search, _, _)
    ->  true
    ;   raise(input, bad_head_rule(Category), Place)
    ).

search(left, left, label).
search(right, right, label).
search(leftmost, left, child).
search(rightmost, right, child).

%!  head_table(+Rules:list, -Table:dict) is semidet.
%
%   Table has the searches of each category. Fails on an unknown search.

head_table(Rules, Table) :-
    maplist(rule_search, Rules, Pairs0),
    keysort(Pairs0, Pairs),
    group_pairs_by_key(Pairs, Groups),
    dict_pairs(Table, heads, Groups).

rule_search(head_rule(Category, Search, Labels),
            Category-search(Side, Priority, Labels)) :-
    search(Search, Side, Priority).

%!  headed_tree(+Table, +Tree, -Headed) is det.
%
%   Tree has no traces, and each of its words has a tag.

headed_tree(Table, tree(Label, Children), Headed) :-
    (   Children = [Word],
        atom(Word)
    ->  Headed = leaf(Label, Word)
    ;   label_parts(Label, Category, Functions),
        maplist(headed_tree(Table), Children, Below),
        head_child(Table, Category, Below, Left, Child, Right),
        (   Child = phrase(_, _, Head, _, _, _)
        ->  true
        ;   Head = Child
        ),
        Headed = phrase(Category, Functions, Head, Left, Child, Right)
    ).

%!  headed_label(+Headed, ?Label:atom) is semidet.
%
%   Label is the tag of a leaf or the category of a phrase.

headed_label(leaf(Tag, _), Tag).
headed_label(phrase(Category, _, _, _, _, _), Category).

head_child(_, _, [Child], [], Child, []) :-
    !.
head_child(Table, Category, Children, Left, Child, Right) :-
    (   ( get_dict(Category, Table, Searches) ; get_dict(*, Table, Searches) )
    ->  true
    ;   Searches = [search(left, label, [])]
    ),
    reverse(Children, Reversed),
    (   member(search(Side, Priority, Labels), Searches),
        (   Priority == label
        ->  member(Label, Labels),
            from_side(Side, Children, Reversed, Left, Child, Right),
            headed_label(Child, Label)
        ;   from_side(Side, Children, Reversed, Left, Child, Right),
            headed_label(Child, Label),
            memberchk(Label, Labels)
        )
    ->  true
    ;   last(Searches, search(Side, _, _)),
        (   from_side(Side, Children, Reversed, Left, Child, Right),
            \+ punctuation(Child)
        ;   from_side(Side, Children, Reversed, Left, Child, Right)
        )
    ->  true
    ).

from_side(left, Children, _, Left, Child, Right) :-
    passing(Children, [], Left, Child, Right).
from_side(right, _, Reversed, Left, Child, Right) :-
    passing(Reversed, [], Right, Child, Left).

passing([Child|Ahead], Passed, Passed, Child, Ahead).
passing([Next|Children], Passed0, Passed, Child, Ahead) :-
    passing(Children, [Next|Passed0], Passed, Child, Ahead).

%!  punctuation(+Child) is semidet.
%
%   Child is a leaf whose word is a punctuation mark.

punctuation(leaf(_, Word)) :-
    split_string(Word, "", ".,;:!?\"'`()[]{}-", [""]).

%!  phrase_shapes(+Trees:list, -Shapes:list(pair)) is det.
%
%   Shapes has Category-Children for each phrase in Trees, which have no traces.
%   A child is leaf(Tag, Word), or the category of a phrase.

phrase_shapes(Trees, Shapes) :-
    foldl(shape, Trees, _, Shapes, []).

shape(tree(Label, Children), Shape) -->
    (   { Children = [Word], atom(Word) }
    ->  { Shape = leaf(Label, Word) }
    ;   { label_parts(Label, Shape, _) },
        [Shape-Shapes],
        foldl(shape, Children, Shapes)
    ).

%!  unfit_head_rules(+Table, +Shapes:list, +Remedy, -Problem) is semidet.
%
%   Table was made for other labels than Shapes have: in over a third of the phrases
%   that have a choice it finds no label, and it has no line for some of them.
%   Problem words a warning that ends with Remedy, `learned` or `guessed`.

unfit_head_rules(Table, Shapes, Remedy, unfit_head_rules(Found, Count, Labels, Remedy)) :-
    include(has_choice, Shapes, Choices),
    findall(Category,
            ( member(Category-Children, Choices), \+ names_a_child(Table, Category, Children) ),
            Missed),
    maplist(length, [Choices, Missed], [Count, Misses]),
    Found is Count - Misses,
    3 * Found < 2 * Count,
    once(( member(Category, Missed), \+ get_dict(Category, Table, _) )),
    msort(Missed, Sorted),
    clumped(Sorted, Counted),
    sort(2, @>=, Counted, Ranked),
    pairs_keys(Ranked, All),
    ( length(Labels, 4), append(Labels, _, All) -> true ; Labels = All ).

has_choice(_-[_, _|_]).

names_a_child(Table, Category, Children) :-
    get_dict(Category, Table, Searches),
    member(search(_, _, Labels), Searches),
    member(Child, Children),
    ( Child = leaf(Label, _) -> true ; Label = Child ),
    memberchk(Label, Labels),
    !.
