:- module(hornparse_treebank_surface,
          [ treebank_pieces/2           % +Graphs, -Sentences
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../structures/dependency_graph', [graph_multiwords/2]).

/** <module> The text of a treebank, as it was written */

%!  treebank_pieces(+Graphs:list, -Sentences:list) is det.
%
%   A sentence is a list of pieces, the stretches between spaces. A piece is a
%   list of Form-Words, where Words is `[]` unless Form is a multiword token. If
%   the treebank does not record spaces, there is taken to be one everywhere but
%   before closing punctuation.

treebank_pieces(Graphs, Sentences) :-
    maplist(graph_surface, Graphs, Surfaces),
    (   member(Surface, Surfaces),
        memberchk(written(_, _, tight), Surface)
    ->  Spacing = recorded
    ;   Spacing = guessed
    ),
    maplist(pieces(Spacing), Surfaces, Sentences).

graph_surface(Graph, Surface) :-
    Graph = graph(Tokens, Extras),
    graph_multiwords(Graph, Multiwords),
    surface(Tokens, Multiwords, Extras, Surface).

surface([], _, _, []).
surface([Token|Tokens0], Multiwords, Extras, [written(Form, Words, Space)|Surface]) :-
    Token = token(Id, Own, _, _, _, _, _, _, _, OwnMisc),
    (   memberchk(multiword(Id, Last, Form), Multiwords),
        Count is Last - Id,
        Count > 0,
        length(Others, Count),
        append(Others, Tokens, Tokens0)
    ->  maplist(arg(2), [Token|Others], Words),
        findall(Text, member(line(Id, Text), Extras), Lines),
        last(Lines, Misc)
    ;   Form-Words-Misc-Tokens = Own-[]-OwnMisc-Tokens0
    ),
    (   sub_atom(Misc, _, _, _, 'SpaceAfter=No')
    ->  Space = tight
    ;   Space = spaced
    ),
    surface(Tokens, Multiwords, Extras, Surface).

pieces(Spacing, Surface0, Pieces) :-
    (   Surface0 == []
    ->  Pieces = []
    ;   piece(Surface0, Spacing, Piece, Surface),
        Pieces = [Piece|Pieces1],
        pieces(Spacing, Surface, Pieces1)
    ).

piece([written(Form, Words, Space)|Surface0], Spacing, [Form-Words|Piece], Surface) :-
    (   Surface0 = [written(Next, _, _)|_],
        (   Spacing == recorded
        ->  Space == tight
        ;   memberchk(Next, ['.', ',', ;, :, !, ?, ')'])
        )
    ->  piece(Surface0, Spacing, Piece, Surface)
    ;   Piece-Surface = []-Surface0
    ).
