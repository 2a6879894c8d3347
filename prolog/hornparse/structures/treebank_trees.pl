:- module(hornparse_treebank_trees,
          [ bare_tree/2,                % +Tree, -Bare
            without_traces/2,           % +Tree, -Overt
            label_parts/3,              % +Label, -Category, -Functions
            tagged_words/2,             % +Tree, -Tokens
            fallback_tree/1,            % +Tree
            must_be_tree/1,             % @Tree
            untagged_word/3,            % +Tree, -Word, -Label
            option_max_length/2         % +Options, -Most
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../support/errors', [raise/2]).

/** <module> The conventions of a treebank's trees

A word stands alone under its tag. A trace has the tag `-NONE-`. The label of a
phrase is a category, and then perhaps function tags and indices: `NP-SBJ-1`.
*/

%!  bare_tree(+Tree, -Bare) is semidet.
%
%   Bare is Tree without traces, phrases that hold nothing else, function tags
%   and indices. Fails if no word is left.

bare_tree(Tree, Bare) :-
    without_traces(Tree, Overt),
    categories_only(Overt, Bare).

categories_only(Tree, Bare) :-
    (   Tree = tree(Label, Children),
        \+ ( Children = [Word], atom(Word) )
    ->  label_parts(Label, Category, _),
        maplist(categories_only, Children, BareChildren),
        Bare = tree(Category, BareChildren)
    ;   Bare = Tree
    ).

%!  without_traces(+Tree, -Overt) is semidet.
%
%   As bare_tree/2, but labels stay whole.

without_traces(Tree, Overt) :-
    (   Tree = tree(Label, Children0)
    ->  Label \== '-NONE-',
        convlist(without_traces, Children0, Children),
        Children \== [],
        Overt = tree(Label, Children)
    ;   Overt = Tree
    ).

%!  label_parts(+Label:atom, -Category:atom, -Functions:list(string)) is det.
%
%   Cut the label of a phrase at its hyphens and equals signs, unless it begins
%   with one.

label_parts(Label, Category, Functions) :-
    split_string(Label, "-=", "", [First|Rest]),
    (   First == ""
    ->  Category = Label,
        Functions = []
    ;   atom_string(Category, First),
        Functions = Rest
    ).

%!  tagged_words(+Tree, -Tokens:list) is det.
%
%   Tokens has Word/Tag for each word of Tree that is no trace, or the word
%   alone if it has no tag of its own.

tagged_words(Tree, Tokens) :-
    tokens(Tree, Tokens, []).

tokens(Tree) -->
    (   { Tree = tree(Label, Children) }
    ->  (   { Label == '-NONE-' }
        ->  []
        ;   { Children = [Word], atom(Word) }
        ->  [Word/Label]
        ;   foldl(tokens, Children)
        )
    ;   [Tree]
    ).

%!  fallback_tree(+Tree) is semidet.
%
%   Tree is no parse but the words side by side under the label `FALLBACK`, which
%   is at the root or just below it.

fallback_tree(tree(Label, Children)) :-
    (   Label == 'FALLBACK'
    ->  true
    ;   Children = [tree('FALLBACK', _)]
    ).

%!  must_be_tree(@Tree) is det.
%
%   Raise a `usage` error unless Tree is a tree whose labels and words are atoms.

must_be_tree(Tree) :-
    (   nonvar(Tree),
        Tree = tree(Label, Children),
        atom(Label),
        is_list(Children)
    ->  maplist(must_be_child, Children)
    ;   raise(usage, bad_value(tree, Tree, 'tree(Label, Children), made of atoms'))
    ).

must_be_child(Child) :-
    (   atom(Child)
    ->  true
    ;   must_be_tree(Child)
    ).

%!  untagged_word(+Tree, -Word:atom, -Label:atom) is semidet.
%
%   Word is the first in Tree that has no tag of its own, but shares a node Label.

untagged_word(tree(Own, Children), Word, Label) :-
    \+ ( Children = [Only], atom(Only) ),
    (   member(Word, Children),
        atom(Word)
    ->  Label = Own
    ;   member(Child, Children),
        untagged_word(Child, Word, Label)
    ->  true
    ).

%!  option_max_length(+Options, -Most) is det.
%
%   Most is the number in the option max_length(Most), or `inf`.

option_max_length(Options, Most) :-
    (   memberchk(max_length(Given), Options)
    ->  (   integer(Given),
            Given > 0
        ->  Most = Given
        ;   raise(usage, bad_value(max_length, Given, 'a whole number above 0'))
        )
    ;   Most = inf
    ).
