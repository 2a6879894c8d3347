:- module(hornparse_tree_text,
          [ tree_brackets/2,            % +Tree, -Text
            tree_term/2,                % +Tree, -Term
            tree_term_text/2,           % +Tree, -Text
            bracket_token/2             % ?Token, ?Written
          ]).
:- autoload(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../grammar/notation', [label_text/2]).
:- use_module('../../text/reading', [replaced/3]).

/** <module> A tree on one line

A tree is `tree(Label, Children)`, and a child is a tree or a word.
*/

%!  tree_brackets(+Tree, -Text:string) is det.
%
%   Text is as in `(np (det the) (noun meal))`.

tree_brackets(Tree, Text) :-
    brackets(Tree, Pieces, []),
    atomics_to_string(Pieces, Text).

brackets(Tree, Pieces0, Pieces) :-
    (   Tree = tree(Label, Children)
    ->  (   atomic(Label)
        ->  bracket_token(Label, Written)
        ;   label_text(Label, Written)
        ),
        Pieces0 = ['(', Written|Pieces1],
        spaced(Children, Pieces1, [')'|Pieces])
    ;   \+ atomic(Tree)
    ->  raise(usage, bad_value('a tree', Tree, 'tree(Label, Children) or a word'))
    ;   bracket_token(Tree, Written),
        Pieces0 = [Written|Pieces]
    ).

spaced([], Pieces, Pieces).
spaced([Child|Children], [' '|Pieces0], Pieces) :-
    brackets(Child, Pieces0, Pieces1),
    spaced(Children, Pieces1, Pieces).

%!  bracket_token(+Token, -Written:atom) is det.
%!  bracket_token(-Token:atom, +Written) is det.
%
%   Round brackets are written `-LRB-` and `-RRB-`, as in the Penn Treebank.
%   White space is written `_`, which is not undone.

bracket_token(Token, Written) :-
    (   var(Token)
    ->  foldl(replaced, ['-LRB-'-'(', '-RRB-'-')'], Written, Token)
    ;   split_string(Token, "() \t\n\r\u00A0", "", [_])
    ->  Written = Token
    ;   foldl(replaced,
              [ '('-'-LRB-', ')'-'-RRB-', ' '-'_', '\t'-'_', '\n'-'_', '\r'-'_',
                '\u00A0'-'_'
              ],
              Token, Written)
    ).

%!  tree_term(+Tree, -Term) is det.
%
%   Term is as in `np(det(the), noun(meal))`, which is how a DCG builds trees.
%   A node without children is `Label([])`. A label with arguments cannot be
%   a functor, so such a node stays `tree(Label, Children)`.

tree_term(Tree, Term) :-
    (   Tree = tree(Label, Children)
    ->  maplist(tree_term, Children, Arguments),
        (   \+ atom(Label)
        ->  Term = tree(Label, Arguments)
        ;   Arguments == []
        ->  Term =.. [Label, []]
        ;   Term =.. [Label|Arguments]
        )
    ;   Term = Tree
    ).

%!  tree_term_text(+Tree, -Text:string) is det.
%
%   Text reads back as the term of tree_term/2. It is put together here
%   because write/1 recurses on the C stack, which a deep tree overflows.

tree_term_text(Tree, Text) :-
    copy_term(Tree, Named, _),
    numbervars(Named, 0, _, [singletons(true)]),
    with_output_to(string(Text), write_node(Named)).

write_node(Tree) :-
    (   Tree = tree(Label, Children)
    ->  (   atom(Label)
        ->  format('~q(', [Label]),
            ( Children == [] -> write([]) ; write_nodes(Children) ),
            write(')')
        ;   format('tree(~W, [',
                   [ Label,
                     [ quoted(true), numbervars(true), priority(999),
                       spacing(next_argument)
                     ]
                   ]),
            write_nodes(Children),
            write('])')
        )
    ;   writeq(Tree)
    ).

write_nodes([]).
write_nodes([Tree|Trees]) :-
    write_node(Tree),
    forall(member(Other, Trees), ( write(', '), write_node(Other) )).
