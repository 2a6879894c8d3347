:- module(hornparse_link_table,
          [ link_table_text/3           % +Table, +Most, -Text
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../text/columns', [table_text/3, visible_text/2]).

/** <module> The book's table of link probabilities */

%!  link_table_text(+Table, +Most:integer, -Text:string) is det.
%
%   Text shows the noun groups of Table in brackets, and for each word its Most
%   most probable links. The link that was chosen is always there, with a star.

link_table_text(Table, Most, Text) :-
    (   subsumes_term(link_table(graph(_, _), _, _), Table)
    ->  Table = link_table(graph(Tokens, _), Groups, Links)
    ;   raise(usage, bad_value(table, Table, 'a result of collins_model_links/4'))
    ),
    findall(Piece, ( member(Token, Tokens), bracketed(Groups, Token, Piece) ), Pieces),
    atomic_list_concat(Pieces, ' ', Line),
    visible_text(Line, Sentence),
    findall(Row, row(Tokens, Links, Most, Row), Rows),
    table_text([ left(word), left(head), left(relation), right(probability), left(''),
                 left(from), left(distance)
               ],
               Rows, Body),
    aggregate_all(sum(log(Probability)),
                  ( member(link(Id, Head, _, Probability, _, _), Links),
                    memberchk(token(Id, _, _, _, _, _, Head, _, _, _), Tokens)
                  ),
                  Log),
    format(string(Text), '~w~n~n~w~n~nlog probability of the tree (*): ~3f',
           [Sentence, Body, Log]).

bracketed(Groups, token(Id, Form, _, Tag, _, _, _, _, _, _), Piece) :-
    ( memberchk(Id-_, Groups) -> Open = '[' ; Open = '' ),
    ( memberchk(_-Id, Groups) -> Close = ']' ; Close = '' ),
    atomic_list_concat([Open, Form, /, Tag, Close], Piece).

row(Tokens, Links, Most, [Word, Governor, Relation, Figure, Star, Level, Separation]) :-
    member(token(Id, _, _, _, _, _, Chosen, _, _, _), Tokens),
    findall(Link, ( member(Link, Links), arg(1, Link, Id) ), Own),
    sort(4, @>=, Own, Ranked),
    nth1(Rank, Ranked, link(_, Head, Relation, Probability, Level, Distance)),
    (   Head =:= Chosen
    ->  Star = (*)
    ;   Rank =< Most,
        Star = ''
    ),
    ( Rank =:= 1 -> numbered(Id, Tokens, Word) ; Word = '' ),
    numbered(Head, Tokens, Governor),
    (   Probability >= 0.0001
    ->  format(atom(Figure), '~4f', [Probability])
    ;   format(atom(Figure), '~0e', [Probability])
    ),
    findall(Part, distance_part(Head, Distance, Part), Parts),
    atomic_list_concat(Parts, ', ', Separation).

numbered(Id, Tokens, Text) :-
    (   Id > 0,
        nth1(Id, Tokens, Token)
    ->  arg(2, Token, Form)
    ;   Form = root
    ),
    format(atom(Text), '~d ~w', [Id, Form]).

distance_part(Head, distance(Side, _, _, _), Side) :- Head > 0.
distance_part(_, distance(_, true, _, _), adjacent).
distance_part(_, distance(_, _, true, _), 'verb between').
distance_part(_, distance(_, _, _, Commas), Text) :-
    Commas > 0,
    nth1(Commas, ['1 comma', '2 commas', '3 or more commas'], Text).
