:- module(hornparse_bare_symbols,
          [ classified_rules/5,         % +Written, +Heads, +Words, -Rules, -Findings
            underscored/2,              % +Symbol, -Word
            category_like/1             % +Symbol
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../../text/spelling', [near_spellings/3]).
:- use_module(field_tokens, [is_head/2]).

/** <module> Which symbols without quotes are words

A symbol that has rules is a category. In a file that does not quote its words,
all other symbols are words, whatever their case. That would take a misspelt
category for a word, so symbols that look like one are reported.
*/

%!  classified_rules(+Written:list, +Heads, +Words, -Rules:list, -Findings:list) is det.
%
%   Rules are the `rule/4` terms Written, with cat/1 or word/1 for each item
%   bare/1. Heads is a trie of the left sides, and Findings has words(How) and any
%   doubts. Words says which symbols without rules are words:
%
%     - `bare`, `letters`: all
%     - `quoted`, `counted`: none, for the words are marked
%     - `uncapitalized`: those that do not look like categories
%     - `angled`: all, and those with rules too, for the categories are marked
%     - `lexicon`: all, and any symbol that stands alone

classified_rules(Written, Heads, Words0, Rules, [words(Words)|Doubts]) :-
    (   Words0 == bare,
        underscores_mark_words(Written, Heads)
    ->  Words = underscored
    ;   Words = Words0
    ),
    word_classes(Written, Heads, Words, Classes),
    maplist(classified_rule(symbols(Heads, Words, Classes)), Written, Rules),
    (   Words == bare
    ->  findall(Doubt, doubt(Written, Rules, Heads, Classes, Doubt), Doubts)
    ;   Doubts = []
    ).

ruleless(Written, Heads, Symbol, Body, Place) :-
    member(rule(_, Body, _, Place), Written),
    member(bare(Symbol), Body),
    \+ is_head(Heads, Symbol).

underscores_mark_words(Written, Heads) :-
    once(( ruleless(Written, Heads, Symbol, _, _), underscored(Symbol, _) )),
    \+ ( ruleless(Written, Heads, Other, [_], _),
         \+ underscored(Other, _),
         \+ category_like(Other)
       ).

%!  underscored(+Symbol:atom, -Word:atom) is semidet.
%
%   Symbol is Word marked as in `_otters`. `_RARE_` is a word as it stands.

underscored(Symbol, Word) :-
    atom_concat('_', Word, Symbol),
    Word \== '',
    \+ sub_atom(Word, _, _, 0, '_').

%   Classes is a dict of the categories whose rules have one symbol each, mostly
%   words, with the number of those words.

word_classes(Written, Heads, Words, Classes) :-
    findall(Head-Kind,
            ( Words == bare,
              member(rule(Head, Body, _, _), Written),
              atom(Head),
              (   Body = [bare(Symbol)]
              ->  ( is_head(Heads, Symbol), Symbol \== Head -> Kind = unit(Symbol) ; Kind = word )
              ;   Kind = phrase
              )
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Head-Count,
            ( member(Head-Kinds, Groups),
              \+ memberchk(phrase, Kinds),
              exclude(\==(word), Kinds, Entries),
              length(Entries, Count),
              length(Kinds, All),
              Count * 2 > All
            ),
            Counts),
    dict_pairs(Classes, classes, Counts).

classified_rule(Symbols, rule(Head, Body0, Weight, Place), rule(Head, Body, Weight, Place)) :-
    (   Body0 = [bare(Symbol)],
        sole_symbol(Symbols, Head, Symbol, Body)
    ->  true
    ;   Body0 = [cat(Name)],
        memberchk(Name, [empty, epsilon]),
        Symbols = symbols(Heads, _, _),
        \+ is_head(Heads, Name)
    ->  Body = []
    ;   foldl(item(Symbols), Body0, Body, [])
    ).

%   A grammar from a treebank has `, -> ,` and `. -> .`, and a large one may have
%   `NNP -> S`: a word that is spelt like a category. But `NP -> NP` is a cycle,
%   since NP has phrases.

sole_symbol(symbols(Heads, Words, Classes), Head, Symbol, Body) :-
    Words \== quoted,
    (   is_head(Heads, Symbol)
    ->  (   Words == lexicon
        ;   Words == bare,
            word_despite_rules(Classes, Head, Symbol)
        ),
        Body = [word(Symbol)]
    ;   memberchk(Symbol, [eps, epsilon, 'EPSILON', 'Epsilon', 'λ', 'Λ', '∅', 'Ø', '<empty>']),
        \+ ( atom(Head), get_dict(Head, Classes, Count), Count >= 20 ),
        Body = []
    ).

word_despite_rules(Classes, Head, Symbol) :-
    atom(Head),
    get_dict(Head, Classes, Count),
    (   Symbol == Head
    ->  true
    ;   atom_length(Symbol, 1),
        ( Count >= 10 ; char_type(Symbol, punct) )
    ).

item(Symbols, Item) -->
    (   { Item = bare(Symbol) }
    ->  symbol(Symbols, Symbol)
    ;   { Item = either(Bodies0) }
    ->  { maplist(items(Symbols), Bodies0, Bodies) },
        [either(Bodies)]
    ;   { Item = any(Body0) }
    ->  { items(Symbols, Body0, Body) },
        [any(Body)]
    ;   [Item]
    ).

items(Symbols, Body0, Body) :-
    foldl(item(Symbols), Body0, Body, []).

symbol(symbols(Heads, Words, _), Symbol) -->
    (   { Words \== angled, is_head(Heads, Symbol) }
    ->  [cat(Symbol)]
    ;   { Symbol == 'ε' ; Symbol == 'ϵ' }
    ->  []
    ;   { Words \== quoted, underscored(Symbol, Word) }
    ->  [word(Word)]
    ;   {   memberchk(Words, [quoted, underscored])
        ;   Words == uncapitalized, category_like(Symbol)
        ;   gapped(Heads, Symbol)
        }
    ->  [cat(Symbol)]
    ;   [word(Symbol)]
    ).

gapped(Heads, Symbol) :-
    atomic_list_concat([Name, Gap], /, Symbol),
    is_head(Heads, Name),
    is_head(Heads, Gap).

%!  category_like(+Symbol:atom) is semidet.
%
%   Symbol begins with a capital.

category_like(Symbol) :-
    sub_atom(Symbol, 0, 1, _, First),
    char_type(First, upper(_)).

%   Without a lexicon, the parts of speech are all that is left to be words.

doubt(Written, Rules, Heads, Classes, Finding) :-
    findall(Symbol-Place, suspect(Written, Heads, Classes, Symbol, Place), Found),
    sort(1, @<, Found, Suspects),
    findall(Head, trie_gen(Heads, Head, _), Names),
    include(like_category(Names), Suspects, [Suspect-At|Others]),
    (   \+ has_small_word(Rules),
        include(category_like, Names, [_|_])
    ->  Finding = no_lexicon(At)
    ;   near_spellings(Suspect, Names, Near),
        length(Others, More),
        Finding = doubt(category_as_word(Suspect, Near, More), At)
    ).
doubt(Written, _, Heads, Classes, doubt(word_or_category(Symbol, Head, Taken), Place)) :-
    once(( member(rule(Head, [bare(Symbol)], _, Place), Written),
           atom(Head),
           is_head(Heads, Symbol),
           atom_length(Symbol, 1),
           char_type(Symbol, alpha),
           get_dict(Head, Classes, Count),
           Count > 1,
           (   word_despite_rules(Classes, Head, Symbol)
           ->  Taken = word
           ;   memberchk(Symbol, ['I', 'A', a]),
               Taken = category
           )
         )).

has_small_word(Rules) :-
    member(rule(_, Body, _, _), Rules),
    body_item(Body, word(Word)),
    sub_atom(Word, 0, 1, _, First),
    char_type(First, alpha),
    \+ category_like(Word),
    !.

body_item(Body, Item) :-
    member(Part, Body),
    (   Part = either(Bodies)
    ->  member(Inner, Bodies),
        body_item(Inner, Item)
    ;   Part = any(Inner)
    ->  body_item(Inner, Item)
    ;   Item = Part
    ).

%   Symbol has a capital, and stands where categories usually do: among other
%   symbols, or alone in a category that has no words.

suspect(Written, Heads, Classes, Symbol, Place) :-
    member(rule(Head, Body, _, Place), Written),
    body_item(Body, bare(Symbol)),
    \+ is_head(Heads, Symbol),
    category_like(Symbol),
    (   Body = [bare(_)]
    ->  atom(Head),
        \+ ( get_dict(Head, Classes, Count), Count > 2 ),
        ( usual_category(Symbol) -> true ; once(sub_atom(Symbol, _, _, _, '_')) )
    ;   true
    ).

usual_category(Symbol) :-
    memberchk(Symbol, [ 'Adj', 'Adv', 'Aux', 'Conj', 'Det', 'N', 'NP', 'Noun', 'PN', 'PP', 'Prep',
                        'Pro', 'Pron', 'Pronoun', 'V', 'VP', 'Verb'
                      ]).

%   `Mary` and `I` may well stand in a rule; `PP`, `Adj`, `ProperN` and `Nuon` hardly.

like_category(Names, Symbol-_) :-
    atom_length(Symbol, Length),
    Symbol \== 'I',
    (   upcase_atom(Symbol, Symbol)
    ;   sub_atom(Symbol, 1, _, 0, Rest),
        \+ downcase_atom(Rest, Rest)
    ;   usual_category(Symbol)
    ;   Length > 1,
        near_spellings(Symbol, Names, [_|_])
    ),
    !.
