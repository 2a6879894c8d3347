:- module(hornparse_dcg_sentence,
          [ dcg_readings/4,             % +Grammar, +Sentence, -Readings, -Usual
            over_characters/1           % +Grammar
          ]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module('../../support/limits', [within_limit/2]).
:- use_module('../../text/reading', [split_words/2]).
:- use_module('../grammar', [grammar_rule/4]).
:- use_module('../goals', [declaration/2, goal_box/2]).
:- use_module('../sentence', [sentence_readings/3]).
:- use_module('../tokens', [token_word/3]).

/** <module> From a sentence as typed to the words of a DCG

grammar/sentence.pl goes by the words in the rules. A DCG may take tokens that no
rule names, compound terms, or characters.
*/

%!  over_characters(+Grammar) is semidet.
%
%   Each word of Grammar is one character.

over_characters(Grammar) :-
    once(( declaration(Grammar, tokens(codes)) ; declaration(Grammar, tokens(chars)) )).

%!  dcg_readings(+Grammar, +Sentence, -Readings:list, -Usual:list) is det.
%
%   Readings are the lists of words to try, in order. Usual is the one to explain
%   if none parses.

dcg_readings(Grammar, Sentence, Readings, Usual) :-
    (   over_characters(Grammar),
        characters(Sentence, Usual)
    ->  length(Usual, Length),
        within_limit(sentence_length, Length),
        Readings = [Usual]
    ;   token_list(Grammar, Sentence, Tokens)
    ->  goal_box(Grammar, Box),
        maplist(token_word(Box), Tokens, Usual),
        sentence_readings(Grammar, Usual, Readings)
    ;   sentence_readings(Grammar, Sentence, Tidied),
        Tidied = [Usual|_],
        (   atomic(Sentence),
            Sentence \== [],
            takes_any_word(Grammar)
        ->  split_words(Sentence, Typed),
            (   include(among(Usual), Typed, Usual)     % only lone marks were dropped
            ->  All = [Typed|Tidied]
            ;   append(Tidied, [Typed], All)
            ),
            list_to_set(All, Readings)
        ;   Readings = Tidied
        )
    ).

among(Words, Word) :-
    memberchk(Word, Words).

characters(Sentence, Characters) :-
    (   \+ is_list(Sentence)
    ->  atomic(Sentence),
        atom_chars(Sentence, Characters)
    ;   maplist(character, Sentence, Characters)
    ->  true
    ;   maplist(atomic, Sentence),
        atomic_list_concat(Sentence, ' ', Text),
        atom_chars(Text, Characters)
    ).

character(Token, Character) :-
    (   integer(Token),
        between(9, 0x10FFFF, Token)
    ->  char_code(Character, Token)
    ;   atomic(Token),
        atom_chars(Token, [Character])
    ).

%   Compound tokens come as a list, or as the text of one.

token_list(Grammar, Sentence, Tokens) :-
    (   is_list(Sentence)
    ->  Tokens = Sentence
    ;   atomic(Sentence),
        declaration(Grammar, tokens(terms)),
        sub_atom(Sentence, 0, 1, _, '['),
        catch(term_string(Tokens, Sentence, [quasi_quotations([])]), error(_, _), fail),
        is_list(Tokens)
    ),
    ground(Tokens),
    once(( member(Token, Tokens), compound(Token) )).

takes_any_word(Grammar) :-
    grammar_rule(Grammar, _, _, Body),
    member(Item, Body),
    ( Item = word(Word), var(Word) ; Item = control(_, _) ),
    !.
