:- module(hornparse_failure_marks,
          [ finding_marks/3             % +Finding, +Words, -Marks
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../grammar/notation', [label_text/2]).

/** <module> Where on the words a reason for "no parse" lies

    ?- finding_marks(unknown_word(3, meel, [meal]), [bring, the, meel], Marks).
    Marks = [[2, 3, fault, "meal?"]].
*/

%!  finding_marks(+Finding, +Words:list, -Marks:list) is det.
%
%   Finding is one of forest_explanation/2, or of a dependency parser. A mark is
%   `[From, To, Kind, Label]`, counted between the words, while findings count
%   words from 1. Kind is `fault`, `fine`, `piece` or `mend`.

finding_marks(Finding, Words, Marks) :-
    findall([From, To, Kind, Label],
            ( mark(Finding, Words, Start-End, Kind, Label), From is Start, To is End ),
            All),
    sort(All, Marks).

mark(unknown_word(At, _, Near), _, (At - 1)-At, fault, Label) :-
    ( Near = [Word|_] -> string_concat(Word, "?", Label) ; Label = "unknown" ).
mark(stopped(At, _, _, _), _, 0-(At - 1), fine, "fits so far").
mark(stopped(At, _, _, _), Words, (At - 1)-min(At, Length), fault, "stopped here") :-
    length(Words, Length).
mark(other_category(_, Categories, _), Words, 0-Length, piece, Label) :-
    length(Words, Length),
    maplist(label_text, Categories, Texts),
    atomic_list_concat(Texts, ', ', Label).
mark(cover(Pieces), _, Span, piece, Label) :-
    foldl(piece_span, Pieces, Spans, 0, _),
    member(Item-Span, Spans),
    ( Item = cat(Category) -> label_text(Category, Label) ; Label = "" ).
mark(repair(Edits, _), _, Span, mend, Label) :-
    member(Edit, Edits),
    edit_mark(Edit, Span, Label).
mark(clash(_, Left, Right, _), Words, Span, fault, Label) :-
    member(Side, [Left, Right]),
    Side =.. [_, Value, words(Inside)],
    ( atomic(Value) -> Text = Value ; Text = clashes ),
    placed(Inside, Words, Text, Span, Label).
mark(failed_goal(_, _, Inside), Words, Span, fault, Label) :-
    placed(Inside, Words, "a goal fails", Span, Label).
mark(Finding, _, (At - 1)-At, fault, Label) :-
    blamed_word(Finding, Word, Label),
    Word =.. [_, At|_].                 % a word of a finding begins with its position

piece_span(piece(Item, Inside), Item-(From-To), From, To) :-
    length(Inside, Length),
    To is From + Length.

edit_mark(insert(At, Word), (At - 1)-(At - 1), Label) :- string_concat("+ ", Word, Label).
edit_mark(delete(At, _), (At - 1)-At, "delete").
edit_mark(replace(At, _, Word), (At - 1)-At, Label) :- string_concat("→ ", Word, Label).

blamed_word(clash(Dependent, _, _), Dependent, "dependent").
blamed_word(clash(_, Head, _), Head, "head").
blamed_word(no_head(Word), Word, "no head").
blamed_word(greedy(Loose), Word, "no head") :- member(Word, Loose).

%   A finding that names words but not their place marks each place, as
%   doubtful if there are several.

placed(Inside, Words, Text, From-(From + Length), Label) :-
    Inside = [_|_],
    findall(Start,
            ( append(Before, Rest, Words), append(Inside, _, Rest), length(Before, Start) ),
            Starts),
    ( Starts = [_] -> Label = Text ; string_concat(Text, "?", Label) ),
    length(Inside, Length),
    member(From, Starts).
