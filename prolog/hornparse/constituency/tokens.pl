:- module(hornparse_treebank_tokens,
          [ sentence_tokens/4           % +Model, +Sentence, +Options, -Tokens
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../support/limits', [within_limit/2]).
:- use_module('../text/encoding', [composed/2]).
:- use_module('../text/reading', [split_words/2]).
:- use_module('../text/tokenizer', [piece_runs/2]).
:- use_module('../formats/treebanks/tree_text', [bracket_token/2]).
:- use_module(lexicon, [known_word/2]).

/** <module> From a sentence as given to the tokens of a trained model

A token is a word or Word/Tag. Text that is already split into tokens must keep
them, or its trees could not be scored, so the rules here are timid, and a piece
that the model knows is never cut.
*/

%!  sentence_tokens(+Model, +Sentence, +Options, -Tokens:list) is det.
%
%   Sentence is text or a list of tokens. With the option gold_tags(true) every
%   word must have a tag, written `word/TAG` in text; with gold_tags(false) tags
%   are dropped.

sentence_tokens(Model, Sentence, Options, Tokens) :-
    ( memberchk(gold_tags(Gold), Options) -> true ; Gold = as_given ),
    (   is_list(Sentence)
    ->  checked_length(Sentence),
        maplist(given_token, Sentence, Given)
    ;   atomic(Sentence)
    ->  composed(Sentence, Text),
        split_words(Text, Written),
        checked_length(Written),
        (   Gold == true
        ->  maplist(slashed_token, Written, Given)
        ;   maplist(bracket_token, Pieces, Written),
            pieces_words(Model, Pieces, Given)
        )
    ;   raise(usage, bad_value(sentence, Sentence, 'text or a list of words'))
    ),
    maplist(with_tag(Gold), Given, Tokens).

checked_length(Items) :-
    length(Items, Length),
    within_limit(sentence_length, Length).

given_token(Given, Token) :-
    (   nonvar(Given),
        Given = Word0/Tag0
    ->  maplist(given_word, [Word0, Tag0], [Word, Tag]),
        Token = Word/Tag
    ;   given_word(Given, Token)
    ).

given_word(Given, Word) :-
    (   atomic(Given),
        format(atom(Word), '~w', [Given]),
        Word \== ''
    ->  true
    ;   raise(usage, bad_value(word, Given, 'text that is not empty'))
    ).

slashed_token(Piece, Token) :-
    (   atomic_list_concat(Parts, /, Piece),
        append(WordParts, [Tag], Parts),
        atomic_list_concat(WordParts, /, Written),
        Written \== '',
        Tag \== ''
    ->  bracket_token(Word, Written),
        Token = Word/Tag
    ;   Token = Piece
    ).

with_tag(Gold, Given, Token) :-
    (   Given = Word/_
    ->  ( Gold == false -> Token = Word ; Token = Given )
    ;   Gold == true
    ->  raise(input, no_gold_tag(Given))
    ;   Token = Given
    ).

%   Text is taken to be split already if its final punctuation stands apart, and
%   no comma clings to a word.

pieces_words(Model, Pieces, Words) :-
    (   Pieces = [_, _|_],
        last(Pieces, Last),
        piece_runs(Last, [mark-_]),
        \+ ( member(Piece, Pieces),
             sub_atom(Piece, Before, 1, 0, ','),
             Before > 0
           )
    ->  Words = Pieces
    ;   append(Inner, [Last], Pieces)
    ->  foldl(piece(Model, inner), Inner, Words, Rest),
        piece(Model, final, Last, Rest, [])
    ;   Words = []
    ).

piece(Model, Place, Piece) -->
    (   { known_word(Model, Piece) ; atom_length(Piece, 1) ; mark_run(Piece) }
    ->  [Piece]
    ;   { ending(Model, Place, Piece, Stem, Ending, StemPlace) }
    ->  piece(Model, StemPlace, Stem),
        [Ending]
    ;   { member(Mark, ['"', '“', '‘', '„', '«', '``', '(', '[', '{', '¿', '¡',
                        $, £, €]),
          atom_concat(Mark, Rest, Piece)
        }
    ->  [Mark],
        piece(Model, Place, Rest)
    ;   [Piece]
    ).

mark_run(Piece) :-
    memberchk(Piece, ['...', '``', '\'\'', --]).

ending(Model, Place, Piece, Stem, Ending, StemPlace) :-
    (   member(Ending, ['"', '”', '»', '\'\'', '’', '\'', ')', ']', '}']),
        StemPlace = Place
    ;   member(Ending, ['...', '…', ',', ;, :, !, ?, '%']),
        StemPlace = inner
    ;   member(Length, [3, 2]),
        sub_atom(Piece, _, Length, 0, Ending),
        once(( sub_atom(Ending, _, _, _, '\'') ; sub_atom(Ending, _, _, _, '’') )),
        known_word(Model, Ending),
        StemPlace = inner
    ;   Ending = '.',
        StemPlace = inner
    ),
    atom_concat(Stem, Ending, Piece),
    Stem \== '',
    (   Ending == '.'
    ->  full_stop(Model, Place, Stem)
    ;   true
    ).

%   Any other stop belongs to an abbreviation.

full_stop(_, final, Stem) :-
    piece_runs(Stem, Runs),
    \+ append(_, [letter-_, mark-'.', letter-_], Runs).
full_stop(Model, inner, Stem) :-
    piece_runs(Stem, Runs),
    (   last(Runs, mark-_)
    ;   Runs = [letter-_],
        atom_length(Stem, Length),
        Length > 3,
        downcase_atom(Stem, Stem),
        known_word(Model, Stem)
    ).
