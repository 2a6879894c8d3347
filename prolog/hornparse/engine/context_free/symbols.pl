:- module(hornparse_symbols,
          [ numbered_rules/2            % +Rules, -Numbered
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../support/arrays', [pairs_array/3]).
:- autoload('../../support/horn_models', [derivable/2]).

/** <module> A context-free grammar with numbers for its symbols

The parser looks symbols up in arrays and sets of bits, so each symbol gets a
number: first the categories, then the words that occur inside longer rules. A
rule of one word goes into the lexicon instead, where it costs nothing until its
word occurs.

    ?- numbered_rules([ rule(1, s, [cat(n), word(hoot)]), rule(2, n, [word(owls)]) ],
                      numbered(Items, Numbers, Lexicon, Phrasal, Nullable)).
    Items = [cat(n), cat(s), word(hoot)], Numbers = numbers{n:1, s:2},
    Lexicon = lexicon{hoot:[3-0], owls:[1-2]},
    Phrasal = [2-(1-[1, 3])], Nullable = array([], [], []).
*/

%!  numbered_rules(+Rules:list, -Numbered) is det.
%
%   Rules are terms `rule(Id, Head, Body)` over atoms. Numbered is
%   `numbered(Items, Numbers, Lexicon, Phrasal, Nullable)`:
%
%     - Items are the symbols in the order of their numbers, as in a rule's body.
%     - Numbers is a dict from a category to its number.
%     - Lexicon is a dict from a word to its _entries_ Symbol-Rule. Rule is 0
%       where Symbol is the word itself.
%     - Phrasal has Head-(Id-Symbols) for the other rules, ordered by Head.
%     - Nullable has an argument for each symbol: [] unless it can span no words.

numbered_rules(Rules, numbered(Items, Numbers, Lexicon, Phrasal, Nullable)) :-
    names(Rules, Names0, Words0),
    sort(Names0, Names),
    sort(Words0, Words),
    numbered(Names, cat, 1, FirstWord, NamePairs, Items, WordItems),
    numbered(Words, word, FirstWord, End, WordPairs, WordItems, []),
    Size is End - 1,
    dict_pairs(Numbers, numbers, NamePairs),
    dict_pairs(WordNumbers, numbers, WordPairs),
    number_rules(Rules, Numbers, WordNumbers, Phrasal0, Entries),
    lexicon(WordPairs, Entries, Lexicon),
    keysort(Phrasal0, Phrasal),
    nullable_flags(Phrasal, Size, Nullable).

names([], [], []).
names([rule(_, Head, Body)|Rules], [Head|Names0], Words0) :-
    (   Body = [word(_)]
    ->  Names0-Words0 = Names-Words
    ;   body_names(Body, Names0, Names, Words0, Words)
    ),
    names(Rules, Names, Words).

body_names([], Names, Names, Words, Words).
body_names([Item|Items], Names0, Names, Words0, Words) :-
    (   Item = cat(Name)
    ->  Names0 = [Name|Names1],
        body_names(Items, Names1, Names, Words0, Words)
    ;   Item = word(Word),
        Words0 = [Word|Words1],
        body_names(Items, Names0, Names, Words1, Words)
    ).

numbered([], _, Number, Number, [], Items, Items).
numbered([Name|Names], Kind, Number, End, [Name-Number|Pairs], [Item|Items0], Items) :-
    ( Kind == cat -> Item = cat(Name) ; Item = word(Name) ),
    Next is Number + 1,
    numbered(Names, Kind, Next, End, Pairs, Items0, Items).

%   Phrasal has Head-(Id-Symbols); Entries has Word-(Head-Id).

number_rules([], _, _, [], []).
number_rules([rule(Id, Name, Body)|Rules], Numbers, Words, Phrasal, Entries) :-
    get_dict(Name, Numbers, Head),
    (   Body = [word(Word)]
    ->  Entries = [Word-(Head-Id)|Entries1],
        Phrasal = Phrasal1
    ;   number_body(Body, Numbers, Words, Symbols),
        Phrasal = [Head-(Id-Symbols)|Phrasal1],
        Entries = Entries1
    ),
    number_rules(Rules, Numbers, Words, Phrasal1, Entries1).

number_body([], _, _, []).
number_body([Item|Items], Numbers, Words, [Symbol|Symbols]) :-
    (   Item = cat(Name)
    ->  get_dict(Name, Numbers, Symbol)
    ;   Item = word(Word),
        get_dict(Word, Words, Symbol)
    ),
    number_body(Items, Numbers, Words, Symbols).

lexicon(WordPairs, Entries0, Lexicon) :-
    findall(Word-(Symbol-0), member(Word-Symbol, WordPairs), Entries, Entries0),
    msort(Entries, Sorted),
    group_pairs_by_key(Sorted, Groups),
    dict_pairs(Lexicon, lexicon, Groups).

nullable_flags(Phrasal, Size, Flags) :-
    (   memberchk(_-(_-[]), Phrasal)
    ->  findall(Head-Body, member(Head-(_-Body), Phrasal), Implications),
        derivable(Implications, Nullable)
    ;   Nullable = []
    ),
    findall(Symbol-nullable, member(Symbol, Nullable), Pairs),
    pairs_array(Pairs, Size, Flags).
