:- module(hornparse_cover,
          [ fewest_pieces/5             % +Grammar, +Words, +Start, +Constituents, -Pieces
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [append/3, member/2, min_member/2]).
:- use_module('../../support/arrays', [pairs_array/3]).
:- use_module('../../grammar/grammar', [grammar_rule/4]).

/** <module> The fewest constituents that cover a sentence */

%!  fewest_pieces(+Grammar, +Words, +Start, +Constituents, -Pieces:list) is det.
%
%   Pieces is a shortest path through Constituents from the first word to the
%   last, as terms `piece(Item, Words)`. Item is cat(Category), or word(Word)
%   for a word that is no constituent alone.

fewest_pieces(Grammar, Words, Start, Constituents, Pieces) :-
    length(Words, Length),
    findall(To-(From-Category), member(constituent(From, To, Category), Constituents),
            Pairs),
    pairs_array(Pairs, Length, Ending),
    compound_name_arity(Best, array, Length),
    shortest_paths(1, Length, Ending, Best),
    path(Length, Best, [], Spans),
    foldl(piece(Grammar, Start, Ending), Spans, Pieces, Words, []).

%   Argument To of Best is Count-From: the last of Count pieces begins at From.

shortest_paths(To, Length, Ending, Best) :-
    (   To > Length
    ->  true
    ;   arg(To, Ending, Found),
        Before is To - 1,
        findall(Count-From,
                ( member(From-_, [Before-word|Found]),
                  ( arg(From, Best, Earlier-_) -> Count is Earlier + 1 ; Count = 1 )
                ),
                Ways),
        min_member(Way, Ways),
        arg(To, Best, Way),
        Next is To + 1,
        shortest_paths(Next, Length, Ending, Best)
    ).

path(To, Best, Spans0, Spans) :-
    (   arg(To, Best, _-From)
    ->  path(From, Best, [From-To|Spans0], Spans)
    ;   Spans = Spans0
    ).

%   Grammars are written from the top down, so of several categories the
%   earliest is likely the highest. The start symbol says least.

piece(Grammar, Start, Ending, From-To, piece(Item, Own), Words0, Words) :-
    Length is To - From,
    length(Own, Length),
    append(Own, Words, Words0),
    arg(To, Ending, Found),
    findall(Rank-Category,
            ( member(From-Category, Found),
              (   Category == Start
              ->  Rank = last
              ;   once(grammar_rule(Grammar, Rank, Category, _))
              )
            ),
            Ranked),
    (   min_member(_-Chosen, Ranked)
    ->  Item = cat(Chosen)
    ;   Own = [Word],
        Item = word(Word)
    ).
