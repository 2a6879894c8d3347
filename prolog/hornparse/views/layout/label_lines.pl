:- module(hornparse_label_lines,
          [ text_lines/2,               % +Text, -Lines
            tree_nodes/2                % +Tree, -Nodes
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module('../../grammar/notation', [label_text/2]).
:- use_module('../../text/columns', [text_width/2]).

/** <module> Labels as pictures show them: a long one takes several lines */

%!  tree_nodes(+Tree, -Nodes:list) is det.
%
%   Nodes has `node(Lines, NumberOfChildren)` or `word(Word)` for each part of
%   Tree, a mother before her children. A variable has one name throughout.

tree_nodes(Tree, Nodes) :-
    copy_term(Tree, Named, _),
    numbervars(Named, 0, _, [singletons(true)]),
    phrase(nodes(Named), Nodes).

nodes(Tree) -->
    (   { Tree = tree(Label, Children) }
    ->  { label_text(Label, Text),
          text_lines(Text, Lines),
          length(Children, Count)
        },
        [node(Lines, Count)],
        foldl(nodes, Children)
    ;   { label_text(Tree, Word) },
        [word(Word)]
    ).

%!  text_lines(+Text:string, -Lines:list(string)) is det.
%
%   Lines join to Text. They end after a comma or a space, or before the
%   first bracket, and are at most 24 columns wide where that allows it.

text_lines(Text, Lines) :-
    (   fits(Text)
    ->  Lines = [Text]
    ;   string_chars(Text, [Char|Chars]),
        pieces(Chars, Char, name, Rest, Others),
        string_chars(First, [Char|Rest]),
        filled(Others, First, Lines)
    ).

fits(Text) :-
    text_width(Text, Width),
    Width =< 24.

pieces([], _, _, [], []).
pieces([Char|Chars], Previous, Part0, Rest, Pieces) :-
    (   break(Previous, Char, Part0, Part)
    ->  Rest = [],
        Pieces = [[Char|More]|Others],
        pieces(Chars, Char, Part, More, Others)
    ;   Rest = [Char|More],
        pieces(Chars, Char, Part0, More, Pieces)
    ).

break(_, '[', name, arguments).
break(_, '(', name, arguments).
break(',', Char, Part, Part) :- Char \== ' '.
break(' ', Char, Part, Part) :- Char \== ' '.

filled([], Line, [Line]).
filled([Chars|Pieces], Line, Lines) :-
    string_chars(Piece, Chars),
    string_concat(Line, Piece, Longer),
    (   fits(Longer)
    ->  filled(Pieces, Longer, Lines)
    ;   Lines = [Line|Rest],
        filled(Pieces, Piece, Rest)
    ).
