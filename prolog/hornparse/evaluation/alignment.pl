:- module(hornparse_alignment,
          [ located_words/3,            % +Placed, -Words, -Text
            word_field/3,               % +Name, +Word, -Value
            check_same_text/4,          % +Gold, +GoldText, +Predicted, +PredictedText
            aligned_words/3             % +Gold, +Predicted, -Pairs
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module('../support/errors', [raise/2, raise/3]).
:- use_module('../structures/dependency_graph', [graph_multiwords/2, token_field/3]).
:- autoload('../grammar/sentence', [folded/2]).

/** <module> Which predicted word answers to which gold word

Two treebanks of one text may cut it differently into sentences and words. As
in the CoNLL 2018 shared task, words match if they cover the same characters;
inside multiword tokens, the longest common subsequence of the forms matches.
A word is

    word(Start, End, Kind, Token, Sentence)

Start and End count characters without spaces. Kind is `plain`, or `part` for
a word that has the span of its multiword token. Sentence is
`sentence(WordsBefore, Length, Place)`.
*/

%!  word_field(+Name:atom, +Word, -Value) is det.
%
%   Name is `start`, `words_before` its sentence, or a column for token_field/3.

word_field(Name, word(Start, _, _, Token, sentence(Before, _, _)), Value) :-
    (   Name == start
    ->  Value = Start
    ;   Name == words_before
    ->  Value = Before
    ;   token_field(Name, Token, Value)
    ).

%!  located_words(+Placed:list(pair), -Words:list, -Text:string) is det.
%
%   Words are those of the pairs Place-Graph, and Text is all their characters.

located_words(Placed, Words, Text) :-
    sentences(Placed, 0, 0, Words, Pieces),
    joined(Pieces, Text).

joined(Pieces, Text) :-
    with_output_to(string(Text), forall(member(Piece, Pieces), write(Piece))).

sentences([], _, _, [], []).
sentences([Place-Graph|Placed], Before, Start, Words, Pieces) :-
    Graph = graph(Tokens, _),
    length(Tokens, Length),
    graph_multiwords(Graph, Multiwords),
    words(Tokens, Multiwords, sentence(Before, Length, Place), Start, End,
          Words, Words1, Pieces, Pieces1),
    After is Before + Length,
    sentences(Placed, After, End, Words1, Pieces1).

words([], _, _, End, End, Words, Words, Pieces, Pieces).
words([Token|Tokens0], Multiwords, Sentence, Start, End, Words0, Words,
      [Piece|Pieces0], Pieces) :-
    token_field(id, Token, Id),
    (   memberchk(multiword(Id, Last, Form), Multiwords)
    ->  Kind = part
    ;   token_field(form, Token, Form),
        Last = Id,
        Kind = plain
    ),
    without_spaces(Form, Piece),
    atom_length(Piece, Length),
    Next is Start + Length,
    covered([Token|Tokens0], Last, word(Start, Next, Kind, _, Sentence), Tokens,
            Words0, Words1),
    words(Tokens, Multiwords, Sentence, Next, End, Words1, Words, Pieces0, Pieces).

%   Each token up to the number Last becomes a word like Model.

covered(Tokens0, Last, Model, Tokens, Words0, Words) :-
    (   Tokens0 = [Token|Tokens1],
        token_field(id, Token, Id),
        Id =< Last
    ->  Model = word(Start, End, Kind, _, Sentence),
        Words0 = [word(Start, End, Kind, Token, Sentence)|Words1],
        covered(Tokens1, Last, Model, Tokens, Words1, Words)
    ;   Tokens = Tokens0,
        Words0 = Words
    ).

without_spaces(Form, Piece) :-
    split_string(Form, " \u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\c
                        \u2007\u2008\u2009\u200A\u202F\u205F\u3000", "", Parts),
    atomic_list_concat(Parts, Piece).

%!  check_same_text(+Gold, +GoldText, +Predicted, +PredictedText) is det.
%
%   @error `input`, at the first word that differs, unless the texts are equal.

check_same_text(Gold, GoldText, Predicted, PredictedText) :-
    (   GoldText == PredictedText
    ->  true
    ;   string_codes(GoldText, GoldCodes),
        string_codes(PredictedText, PredictedCodes),
        common_length(GoldCodes, PredictedCodes, 0, Offset),
        word_at(Gold, Offset, Wanted),
        word_at(Predicted, Offset, Found),
        (   Found = at(_, Place)
        ->  raise(input, other_text(Wanted, Found), Place)
        ;   raise(input, other_text(Wanted, Found))
        )
    ).

common_length(Codes1, Codes2, Length0, Length) :-
    (   Codes1 = [Code|Rest1],
        Codes2 = [Code|Rest2]
    ->  Length1 is Length0 + 1,
        common_length(Rest1, Rest2, Length1, Length)
    ;   Length = Length0
    ).

word_at(Words, Offset, At) :-
    (   member(word(_, End, _, Token, sentence(_, _, Place)), Words),
        End > Offset
    ->  token_field(form, Token, Form),
        At = at(Form, Place)
    ;   At = end
    ).

%!  aligned_words(+Gold:list, +Predicted:list, -Pairs:list(pair)) is det.
%
%   Pairs has GoldWord-PredictedWord for the words that match, in order.

aligned_words(Gold, Predicted, Pairs) :-
    (   Gold = [Word1|Gold1],
        Predicted = [Word2|Predicted1]
    ->  Word1 = word(Start1, End1, Kind1, _, _),
        Word2 = word(Start2, End2, Kind2, _, _),
        (   ( Kind1 == part ; Kind2 == part )
        ->  stretch(Gold, Predicted, Parts1, Parts2, Gold2, Predicted2),
            common_words(Parts1, Parts2, Pairs, Pairs1),
            aligned_words(Gold2, Predicted2, Pairs1)
        ;   Start1 =:= Start2,
            End1 =:= End2
        ->  Pairs = [Word1-Word2|Pairs1],
            aligned_words(Gold1, Predicted1, Pairs1)
        ;   Start1 =< Start2
        ->  aligned_words(Gold1, Predicted, Pairs)
        ;   aligned_words(Gold, Predicted1, Pairs)
        )
    ;   Pairs = []
    ).

%   Parts1 and Parts2 are the words of each side in the stretch of text that begins with a
%   multiword token. A multiword token of either side that starts within the stretch makes
%   it longer.

stretch(Gold0, Predicted0, Parts1, Parts2, Gold, Predicted) :-
    (   Gold0 = [word(Start, End, part, _, _)|_]
    ->  Gold1 = Gold0,
        not_before(Start, Predicted0, Predicted1)
    ;   Predicted0 = [word(Start, End, _, _, _)|_],
        Predicted1 = Predicted0,
        not_before(Start, Gold0, Gold1)
    ),
    parts(Gold1, Predicted1, End, Parts1, Parts2, Gold, Predicted).

not_before(Start, [Word|Words0], Words) :-
    (   Word = word(Own, _, plain, _, _),
        Own < Start
    ->  Words = Words0
    ;   Words = [Word|Words0]
    ).

parts(Gold0, Predicted0, End0, Parts1, Parts2, Gold, Predicted) :-
    (   \+ inside(Gold0, End0),
        \+ inside(Predicted0, End0)
    ->  Parts1-Parts2 = []-[],
        Gold-Predicted = Gold0-Predicted0
    ;   Gold0 = [Word|Gold1],
        word_field(start, Word, Start),
        \+ ( Predicted0 = [word(Other, _, _, _, _)|_], Other < Start )
    ->  Parts1 = [Word|Rest],
        prolonged(Word, End0, End),
        parts(Gold1, Predicted0, End, Rest, Parts2, Gold, Predicted)
    ;   Predicted0 = [Word|Predicted1],
        Parts2 = [Word|Rest],
        prolonged(Word, End0, End),
        parts(Gold0, Predicted1, End, Parts1, Rest, Gold, Predicted)
    ).

inside([word(Start, End, Kind, _, _)|_], Limit) :-
    (   Kind == part
    ->  Start < Limit
    ;   End =< Limit
    ).

prolonged(word(_, Own, Kind, _, _), End0, End) :-
    (   Kind == part
    ->  End is max(End0, Own)
    ;   End = End0
    ).

%   A row of the table has, for each suffix of Words2, the length of its longest
%   common subsequence with one suffix of Words1.

common_words(Words1, Words2, Pairs, Rest) :-
    maplist(keyed, Words1, Keyed1),
    maplist(keyed, Words2, Keyed2),
    findall(0, member(_, [_|Words2]), Zeros),
    reverse(Keyed1, Backward),
    foldl(add_row(Keyed2), Backward, [Zeros], Table),
    follow(Keyed1, Keyed2, Table, Pairs, Rest).

keyed(Word, Key-Word) :-
    word_field(form, Word, Form),
    folded(Form, Key).

add_row(Keyed2, Key-_, [Below|Rows], [Row, Below|Rows]) :-
    row(Keyed2, Key, Below, Row).

row([], _, _, [0]).
row([Other-_|Keyed], Key, [Down, Diagonal|Below], [Length, Right|Row]) :-
    row(Keyed, Key, [Diagonal|Below], [Right|Row]),
    (   Key == Other
    ->  Length is Diagonal + 1
    ;   Length is max(Down, Right)
    ).

follow(Keyed1, Keyed2, Table, Pairs, Rest) :-
    (   Keyed1 = [Key1-Word1|More1],
        Keyed2 = [Key2-Word2|More2]
    ->  Table = [[Here|_]|Lower],
        (   Key1 == Key2
        ->  Pairs = [Word1-Word2|Pairs1],
            maplist(tail, Lower, Smaller),
            follow(More1, More2, Smaller, Pairs1, Rest)
        ;   Lower = [[Here|_]|_]
        ->  follow(More1, Keyed2, Lower, Pairs, Rest)
        ;   maplist(tail, Table, Smaller),
            follow(Keyed1, More2, Smaller, Pairs, Rest)
        )
    ;   Pairs = Rest
    ).

tail([_|Tail], Tail).
