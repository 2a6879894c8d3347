:- module(hornparse_treebank_lexicon,
          [ token_readings/3,           % +Model, +Tokens, -Readings
            chosen_readings/4,          % +Model, +Words, +Choices, -Readings
            treebank_spellings/3,       % +Model, +Tokens, -Spelt
            marked_reading/4,           % +Model, +Reading, -Symbol, -Probability
            known_word/2                % +Model, +Word
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3, maplist/4]).
:- use_module(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module(library(lists), [clumped/2, max_list/2, member/2, reverse/2, sum_list/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module('../grammar/sentence', [folded/2]).
:- use_module(estimation, [model_symbol/3, summed/2, total/2]).
:- use_module(model, [model_term/2, model_memo/4]).

/** <module> The probability of a word given its tag, for any word

By Bayes' rule P(word | tag) is P(tag | word) count(word) / count(tag), where an
unknown word is taken to have occurred once. P(tag | word) leans on the tags of
the words that look alike: first in shape (capitals, digits, hyphens), then in
their last one, two and three letters (Brants 2000).

A _reading_ is `reading(Tag, Likelihood, Probability, Seen)`. Likelihood is
P(tag | word) and Probability is P(word | tag). Seen has the pairs Symbol-Count
of the word with the marked forms of Tag.
*/

%   How many observations a coarser estimate is worth beside a finer one.

prior_weight(ending, 6).
prior_weight(tag, 0.4).
prior_weight(marks, 1.5).

%!  known_word(+Model, +Word:atom) is semidet.
%
%   Word occurred in training, as it is or in lower case.

known_word(Model, Word) :-
    (   model_term(Model, word(Word, _))
    ;   folded(Word, Folded),
        model_term(Model, word(Folded, _))
    ),
    !.

%!  token_readings(+Model, +Tokens:list, -Readings:list(list)) is det.
%
%   Readings has the likely readings of each token. Word/Tag has one, if Model
%   knows Tag.

token_readings(Model, Tokens, Readings) :-
    lexicon(Model, Lexicon),
    foldl(readings(Model, Lexicon), Tokens, Readings, first, _).

%!  chosen_readings(+Model, +Words:list, +Choices:list(list), -Readings:list(list)) is det.
%
%   Readings has for each word the readings with the tags of its Choices, in their order.

chosen_readings(Model, Words, Choices, Readings) :-
    maplist(choice_token, Words, Choices, Tokens),
    token_readings(Model, Tokens, Readings).

choice_token(Word, Tags, Word/among(Tags)).

%!  treebank_spellings(+Model, +Tokens:list, -Spelt:list) is det.
%
%   Spelt are Tokens with the quotation marks and brackets that Model has not seen
%   written as its treebank has them. Straight quotes open and close in turn.

treebank_spellings(Model, Tokens, Spelt) :-
    foldl(treebank_spelling(Model), Tokens, Spelt, outside, _).

treebank_spelling(Model, Token, Spelt, Quote0, Quote) :-
    ( Token = Word/Tag -> Spelt = Form/Tag ; Word-Spelt = Token-Form ),
    (   penn_spellings(Word, Forms0),
        \+ model_term(Model, word(Word, _)),
        ( Word-Quote0 == '"'-inside -> reverse(Forms0, Forms) ; Forms = Forms0 ),
        member(Form, Forms),
        model_term(Model, word(Form, _))
    ->  true
    ;   Form = Word
    ),
    (   Word \== '"'
    ->  Quote = Quote0
    ;   Quote0 == inside
    ->  Quote = outside
    ;   Quote = inside
    ).

readings(Model, Lexicon, Token, Readings, Place, Next) :-
    Lexicon = lexicon(Tags, Smoothing, Endings),
    ( Token = Word/Given -> true ; Word = Token ),
    spellings(Model, Smoothing, Word, Place, Forms),
    seen_tags(Model, Forms, Seen, Count),
    (   ( Smoothing == false -> Count > 0 ; Count > 20 )
    ->  Weight = 0,
        Guesses = []
    ;   prior_weight(tag, Weight),
        guesses(Endings, Forms, Guesses)
    ),
    findall(Tag-Own, ( member(Tag-Pairs, Seen), total(Pairs, Own) ), Counts),
    blend(Counts, Guesses, Weight, Likelihoods),
    (   atom(Given),
        get_dict(Given, Tags, _)
    ->  ( memberchk(Given-Found, Likelihoods) -> true ; Found = 1.0e-6 ),
        Chosen = [Given-Found]
    ;   nonvar(Given),
        Given = among(Choices)
    ->  maplist(chosen(Likelihoods), Choices, Chosen)
    ;   likely(Likelihoods, Seen, Chosen)
    ),
    maplist(reading(Tags, Seen, Count), Chosen, Readings),
    (   memberchk(Word, ['``', '`', '"', '“', '(', :])
    ->  Next = first
    ;   Next = later
    ).

chosen(Likelihoods, Tag, Tag-Likelihood) :-
    ( memberchk(Tag-Found, Likelihoods) -> Likelihood = Found ; Likelihood = 1.0e-4 ).

%   The first word of a sentence has its capital whatever it is.

spellings(Model, Smoothing, Word, Place, Forms) :-
    folded(Word, Folded),
    (   model_term(Model, word(Word, _))
    ->  Known = true
    ;   Known = false
    ),
    (   Known == false,
        penn_spellings(Word, Written)
    ->  Forms = Written
    ;   Folded \== Word,
        ( Place == first ; sub_atom(Word, _, _, _, '’') ),
        ( Known == false ; Smoothing == true )
    ->  Forms = [Word, Folded]
    ;   Forms = [Word]
    ).

penn_spellings('"', ['``', '\'\'']).
penn_spellings('“', ['``']).
penn_spellings('”', ['\'\'']).
penn_spellings('‘', ['`']).
penn_spellings('{', ['-LCB-']).
penn_spellings('}', ['-RCB-']).
penn_spellings('[', ['-LSB-', '(']).
penn_spellings(']', ['-RSB-', ')']).
penn_spellings('–', ['--']).
penn_spellings('—', ['--']).
penn_spellings('…', ['...']).

seen_tags(Model, Forms, Seen, Count) :-
    findall(Tag-Pair,
            ( member(Form, Forms), word_tag(Model, Form, Tag, Pair) ),
            Pairs0),
    keysort(Pairs0, Pairs),
    group_pairs_by_key(Pairs, Seen),
    pairs_values(Pairs, Counted),
    total(Counted, Count).

word_tag(Model, Word, Tag, Symbol-Count) :-
    model_term(Model, word(Word, Counts)),
    member(Symbol-Count, Counts),
    model_symbol(Model, Symbol, marked(Tag, _)).

%   The relative frequencies of Counts, with Prior worth Weight observations. All
%   are ordered by tag. What only Prior has is dropped once it is negligible.

blend(Counts, Prior, Weight, Distribution) :-
    total(Counts, Total),
    Unit is 1.0 / (Total + Weight),
    Share is Weight * Unit,
    mixture(Prior, Share, Counts, Unit, Distribution).

mixture([], _, Others, Unit, Mixed) :-
    (   Others = [Tag-Count|Rest]
    ->  Value is Count * Unit,
        Mixed = [Tag-Value|Mixed1],
        mixture([], 0, Rest, Unit, Mixed1)
    ;   Mixed = []
    ).
mixture([Tag-Own|Pairs], Share, Others, Unit, Mixed) :-
    (   Others = [Other-Count|Rest],
        Other @=< Tag
    ->  Mixed = [Other-Value|Mixed1],
        (   Other == Tag
        ->  Value is Own * Share + Count * Unit,
            mixture(Pairs, Share, Rest, Unit, Mixed1)
        ;   Value is Count * Unit,
            mixture([Tag-Own|Pairs], Share, Rest, Unit, Mixed1)
        )
    ;   Value is Own * Share,
        ( Value > 1.0e-4 -> Mixed = [Tag-Value|Mixed1] ; Mixed = Mixed1 ),
        mixture(Pairs, Share, Others, Unit, Mixed1)
    ).

guesses(Endings, Forms, Guesses) :-
    maplist(form_guesses(Endings), Forms, Each),
    (   Each = [First, Second]
    ->  mixture(First, 0.5, Second, 0.5, Guesses)
    ;   Each = [Guesses]
    ).

form_guesses(Endings, Form, Guesses) :-
    signatures(Form, Signatures),
    foldl(refine(Endings), Signatures, [], Guesses).

refine(Endings, Signature, Prior, Distribution) :-
    (   get_assoc(Signature, Endings, Counts)
    ->  ( Prior == [] -> Weight = 0 ; prior_weight(ending, Weight) ),
        blend(Counts, Prior, Weight, Distribution)
    ;   Distribution = Prior
    ).

signatures(Word, [any, Shape|Endings]) :-
    folded(Word, Folded),
    ( Folded == Word -> Case = lower ; Case = capital ),
    ( split_string(Word, "0123456789", "", [_]) -> Digits = no ; Digits = yes ),
    ( sub_atom(Word, _, _, _, -) -> Hyphen = yes ; Hyphen = no ),
    Shape = shape(Case, Digits, Hyphen),
    findall(Shape-Ending,
            ( between(1, 3, Length), sub_atom(Folded, _, Length, 0, Ending) ),
            Endings).

likely(Likelihoods, Seen, Likely) :-
    pairs_values(Likelihoods, Values),
    max_list(Values, Most),
    findall(Tag-Likelihood,
            ( member(Tag-Likelihood, Likelihoods),
              once(( Likelihood > Most / 300 ; memberchk(Tag-_, Seen) ))
            ),
            Likely).

reading(Tags, Seen, Count, Tag-Likelihood,
        reading(Tag, Likelihood, Probability, Own)) :-
    get_dict(Tag, Tags, tag(TagCount, _)),
    Probability is min(1.0, Likelihood * max(Count, 1) / TagCount),
    ( memberchk(Tag-Pairs, Seen) -> summed(Pairs, Own) ; Own = [] ).

%!  marked_reading(+Model, +Reading, -Symbol:integer, -Probability) is nondet.
%
%   Symbol is a marked form of the reading's tag, and Probability is that of the
%   word given Symbol.

marked_reading(Model, reading(Tag, _, Unmarked, Seen), Symbol, Probability) :-
    lexicon(Model, lexicon(Tags, Smoothing, _)),
    get_dict(Tag, Tags, tag(_, Forms)),
    total(Seen, Total),
    (   Total > 0,
        Smoothing == false
    ->  Weight = 0
    ;   prior_weight(marks, Weight)
    ),
    member(form(Symbol, TokenShare, WordShare), Forms),
    ( memberchk(Symbol-Count, Seen) -> true ; Count = 0 ),
    Probability is Unmarked * (Count + Weight * WordShare) / (Total + Weight)
                   / TokenShare,
    Probability > 0.

%   Tags has tag(Count, Forms) for each tag. A marked form comes with its share
%   of the tag's tokens, and of its distinct words, which says better what a new
%   word does. Endings has the tags of the distinct words with each signature.

lexicon(Model, Lexicon) :-
    model_memo(Model, lexicon, build_lexicon(Model), Lexicon).

build_lexicon(Model, lexicon(Tags, Smoothing, Endings)) :-
    findall(Tag-Pair, word_tag(Model, _, Tag, Pair), Pairs0),
    msort(Pairs0, Pairs),
    group_pairs_by_key(Pairs, Groups),
    maplist(tag_entry, Groups, Entries),
    dict_pairs(Tags, tags, Entries),
    once(model_term(Model, smoothing(Smoothing))),
    findall(Signature-Tag, word_signature(Model, Signature, Tag), Signed0),
    msort(Signed0, Signed),
    group_pairs_by_key(Signed, Signatures0),
    maplist(clumped_values, Signatures0, Signatures),
    ord_list_to_assoc(Signatures, Endings).

tag_entry(Tag-Pairs, Tag-tag(Count, Forms)) :-
    total(Pairs, Count),
    length(Pairs, Words),
    group_pairs_by_key(Pairs, Groups),
    maplist(tag_form(Count, Words), Groups, Forms).

tag_form(Tokens, Words, Symbol-Counts, form(Symbol, TokenShare, WordShare)) :-
    sum_list(Counts, Own),
    length(Counts, Distinct),
    TokenShare is Own / float(Tokens),
    WordShare is Distinct / float(Words).

word_signature(Model, Signature, Tag) :-
    model_term(Model, word(Word, _)),
    findall(Any, word_tag(Model, Word, Any, _), Tags0),
    sort(Tags0, Tags),
    signatures(Word, Signatures),
    member(Signature, Signatures),
    member(Tag, Tags).

clumped_values(Key-Values, Key-Counts) :-
    clumped(Values, Counts).
