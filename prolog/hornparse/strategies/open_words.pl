:- module(hornparse_open_words,
          [ sentence_variant/6,         % +Grammar, +Input, +Options, -Variant, -Sentence, -Barred
            unbarred_graph/3            % +Barred, +Graph0, -Graph
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, min_list/2, nth0/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../text/encoding', [composed/2]).
:- use_module('../text/reading', [split_words/2]).
:- use_module('../grammar/grammar',
              [ grammar_property/2, grammar_rule/4, grammar_variant/3, grammar_word/2 ]).
:- use_module('../grammar/sentence', [folded/2, known_word/2, sentence_readings/3]).
:- use_module('../formats/grammars/category_text', [given_category/4]).
:- autoload('../engine/packed/narrowing', [narrowed_graph/4]).

/** <module> Tagged words, and words that the lexicon lacks

No parser knows of tags. A tagged sentence is parsed with a variant of the
grammar, whose lexicon gives each word of the sentence just the categories that
it is to have. For `the/Det bark/N`, the variant loses `V -> 'bark'`, and gains
`N -> 'bark'` if that is missing. An entry that is there keeps its features and
its probability. A new one leaves the features open, and is as probable as the
rarest word of its category.

A _choice_ says what a word may be:

  - `category(Category)`
  - `terminal(Tag)`: the rules have the tag itself in the place of words, as in
    `NP -> 'DT' 'NN'`; the variant makes a category of it
  - `like(Word)`: whatever Word may be, for a lexicon with a stand-in such as
    `<unk>`
*/

%!  sentence_variant(+Grammar, +Input, +Options, -Variant, -Sentence, -Barred:list) is det.
%
%   Variant parses Sentence as Grammar should parse Input, under the options
%   gold_tags(Boolean), unknown(Names) and unified(Boolean) of parse_forest/4. One
%   lexicon cannot give a word different tags in two places. It then gives it
%   both, and Barred has Position-Name for what unbarred_graph/3 has to take out.

sentence_variant(Given, Input, Options, Variant, Sentence, Barred) :-
    forall(( member(Name-Option, [gold_tags-gold_tags(Value), unified-unified(Value)]),
             memberchk(Option, Options),
             Value \== true,
             Value \== false
           ),
           raise(usage, bad_value(Name, Value, 'true or false'))),
    (   memberchk(unified(true), Options),
        grammar_property(Given, features(_))
    ->  grammar_variant(Given, unified_trees, Grammar)
    ;   Grammar = Given
    ),
    lexicon_variant(Grammar, Input, Options, Variant, Sentence, Barred).

:- public unified_trees/2.

unified_trees(Rules-Options, Rules-[unified(true)|Options]).

%!  unbarred_graph(+Barred:list, +Graph0, -Graph) is det.
%
%   Graph has the trees of Graph0 in which no category Name covers just
%   the word at Position, counted from 0, for any Position-Name of Barred.

unbarred_graph(Barred, Graph0, Graph) :-
    foldl(without, Barred, Graph0, Graph).

without(From-Name, graph(Count, Nodes), Graph) :-
    To is From + 1,
    findall(Id,
            ( compound(Nodes),
              arg(Id, Nodes, node(cat(Category), From, To, _, _)),
              functor(Category, Name, _)
            ),
            Ids),
    (   Ids == []
    ->  Graph = graph(Count, Nodes)
    ;   narrowed_graph(Nodes, target(Ids, From, To, anyhow), without, Graph)
    ).

lexicon_variant(Grammar, Input, Options, Variant, Sentence, Barred) :-
    tagged_tokens(Grammar, Input, Options, Tokens),
    (   Tokens == none
    ->  Sentence = Input,
        Tagged = []
    ;   maplist(token_choices(Grammar), Tokens, Tagged),
        pairs_keys(Tagged, Sentence)
    ),
    findall(Word-Choice, ( member(Word-Choices, Tagged), member(Choice, Choices) ), Given),
    unknown_entries(Grammar, Sentence, Options, Tagged, Guessed),
    append(Given, Guessed, Entries0),
    sort(Entries0, Entries),
    (   Entries == []
    ->  Variant = Grammar
    ;   sentence_readings(Grammar, Sentence, [Words|_]),
        sort(Words, Distinct),
        include(known_word(Grammar), Distinct, Known),
        grammar_variant(Grammar, with_entries(Entries, Distinct, Known), Variant)
    ),
    findall(Position-Name, barred(Tagged, Entries, Position, Name), Barred).

%   Tokens are pairs Word-Tags, with one tag or none.

tagged_tokens(Grammar, Input, Options, Tokens) :-
    (   \+ memberchk(gold_tags(true), Options),
        grammar_property(Grammar, kind(context_free)),
        \+ grammar_word(Grammar, _),
        ( is_list(Input) -> Tags = Input ; atomic(Input), split_words(Input, Tags) ),
        maplist(own_tag(Grammar), Tags, Tokens)
    ->  true
    ;   is_list(Input)
    ->  (   member(Token, Input),
            pair(Token, _, _),
            \+ takes_terms(Grammar)
        ->  maplist(listed_token(Options), Input, Tokens)
        ;   Tokens = none
        )
    ;   atomic(Input),
        memberchk(gold_tags(true), Options)
    ->  composed(Input, Text),
        split_words(Text, Pieces),
        maplist(typed_token(Grammar), Pieces, Tokens)
    ;   Tokens = none
    ),
    (   memberchk(gold_tags(true), Options),
        \+ ( Tokens \== none, memberchk(_-[_], Tokens) )
    ->  raise(input, untagged_sentence)
    ;   true
    ).

%   Rules without a lexicon can parse a row of their parts of speech: `Det N V`.

own_tag(Grammar, Tag, Tag-[Tag]) :-
    atom(Tag),
    \+ grammar_rule(Grammar, _, Tag, _),
    once(mentioned(Grammar, Tag)).

pair(Token, Word, Tag) :-
    nonvar(Token),
    ( Token = Word/Tag -> true ; Token = Word-Tag ).

%   To a DCG over compound tokens, a pair is a word.

takes_terms(Grammar) :-
    grammar_property(Grammar, prolog(Declarations)),
    memberchk(tokens(terms), Declarations).

listed_token(Options, Token, Word-Tags) :-
    (   pair(Token, Given, Tag)
    ->  ( memberchk(gold_tags(false), Options) -> Tags = [] ; Tags = [Tag] )
    ;   Given-Tags = Token-[]
    ),
    (   atomic(Given)
    ->  atom_string(Word, Given)
    ;   raise(usage, bad_value(word, Given, 'an atom, a string or a number'))
    ).

%   The tag follows the last slash, as in `1/2/CD`. A word at the start of a
%   sentence loses its capital if the lexicon has it so under that tag.

typed_token(Grammar, Piece, Word-Tags) :-
    findall(Before-After, sub_atom(Piece, Before, 1, After, /), Slashes),
    (   last(Slashes, Before-After),
        Before > 0,
        After > 0
    ->  sub_atom(Piece, 0, Before, _, Typed),
        sub_atom(Piece, _, After, 0, Tag),
        Tags = [Tag]
    ;   Typed-Tags = Piece-[]
    ),
    (   \+ known_word(Grammar, Typed),
        folded(Typed, Folded),
        (   Tags = [Name]
        ->  grammar_rule(Grammar, _, Head, [word(Entry)|_]),
            Entry == Folded,
            functor(Head, Name, _)
        ;   known_word(Grammar, Folded)
        )
    ->  Word = Folded
    ;   Word = Typed
    ).

%   A word that stands among categories, as `of` in `PP -> 'of' NP`, may come
%   with a tag that the grammar has no use for.

token_choices(Grammar, Word-Tags, Word-Choices) :-
    (   Tags = [Tag]
    ->  (   tag_choice(Grammar, Tag, Choice)
        ->  Choices = [Choice]
        ;   in_phrase(Grammar, Word)
        ->  Choices = []
        ;   category_names(Grammar, Names),
            raise(input, unknown_tag(Word, Tag, Names))
        )
    ;   Choices = []
    ).

tag_choice(Grammar, Tag, Choice) :-
    ( grammar_property(Grammar, features(Table)) -> true ; Table = none ),
    (   catch(given_category(Tag, mentioned(Grammar), Table, Category),
              error(hornparse(usage, _), _),
              fail)
    ->  Choice = category(Category)
    ;   atomic(Tag),
        atom_string(Terminal, Tag),
        grammar_word(Grammar, Terminal)
    ->  Choice = terminal(Terminal)
    ).

mentioned(Grammar, Category) :-
    (   grammar_rule(Grammar, _, Category, _)
    ;   grammar_rule(Grammar, _, _, Body),
        member(cat(Category), Body)
    ).

category_names(Grammar, Names) :-
    findall(Name, ( mentioned(Grammar, Category), functor(Category, Name, _) ), All),
    sort(All, Names).

in_phrase(Grammar, Word) :-
    grammar_word(Grammar, Word),
    grammar_rule(Grammar, _, _, Body),
    member(Item, Body),
    Item == word(Word),
    \+ entry_body(Body, _),
    !.

%   Body is that of a lexical entry: one word, and perhaps goals.

entry_body(Body, Word) :-
    findall(x, ( member(Item, Body), Item \= goal(_) ), [_]),
    memberchk(word(Word), Body).

unknown_entries(Grammar, Sentence, Options, Tagged, Entries) :-
    (   memberchk(unknown(Given), Options)
    ->  ( is_list(Given) -> Listed = Given ; Listed = [Given] ),
        foldl(comma_list(Grammar), Listed, Names, []),
        maplist(unknown_choice(Grammar), Names, Choices),
        sentence_readings(Grammar, Sentence, [Words|_]),
        findall(Word-Choice,
                ( member(Word, Words),
                  atom(Word),
                  \+ known_word(Grammar, Word),
                  \+ memberchk(Word-[_], Tagged),
                  member(Choice, Choices)
                ),
                Entries)
    ;   Entries = []
    ).

%   `N,V` is two names, unless it is one, as `,` and `N[NUM=pl,PER=3]` are.

comma_list(Grammar, Given, Names, Rest) :-
    (   atomic(Given),
        \+ tag_choice(Grammar, Given, _)
    ->  split_string(Given, ",", " ", Strings),
        maplist(atom_string, Own, Strings)
    ;   Own = [Given]
    ),
    append(Own, Rest, Names).

unknown_choice(Grammar, Name, Choice) :-
    (   tag_choice(Grammar, Name, Found)
    ->  (   Found = terminal(Word),
            \+ in_phrase(Grammar, Word)
        ->  Choice = like(Word)
        ;   Choice = Found
        )
    ;   category_names(Grammar, Names),
        raise(usage, unknown(category, Name, Names))
    ).

barred(Tagged, Entries, Position, Name) :-
    nth0(Position, Tagged, Word-[Own]),
    member(Word-Other, Entries),
    choice_name(Other, Name),
    \+ choice_name(Own, Name).

choice_name(category(Category), Name) :- functor(Category, Name, _).
choice_name(terminal(Name), Name).

%   with_entries(+Entries, +Words, +Known, +Rules0-Options0, -Rules-Options)
%
%   The change that makes the variant. Entries are pairs Word-Choice. Words
%   are all the words of the sentence, and Known those that the grammar knows.

:- public with_entries/5.

with_entries(Entries, Words, Known, Rules0-Options, Rules-[weighted(true)|Options]) :-
    findall(Tag, member(_-terminal(Tag), Entries), Tags),
    foldl(adapted_rule(Entries, Words, Tags), Rules0, Kept, []),
    findall(Rule,
            ( member(Entry, Entries),
              \+ has_entry(Entry, Known, Kept),
              new_entry(Entry, Rules0, Rule)
            ),
            New),
    append(Kept, New, Rules).

%   An entry for any word, such as `n --> [W], {noun(W)}`, becomes one for each
%   word of the sentence that may have its category.

adapted_rule(Entries, Words, Tags, rule(Head, Body0, Weight, Place), Rules, Rest) :-
    maplist(tag_as_category(Tags), Body0, Body),
    Rule = rule(Head, Body, Weight, Place),
    (   entry_body(Body, Word),
        ( var(Word) ; memberchk(Word-_, Entries) )
    ->  findall(Rule, ( member(Word, Words), allowed(Entries, Word, Head) ), Rules, Rest)
    ;   Rules = [Rule|Rest]
    ).

tag_as_category(Tags, Item0, Item) :-
    (   Item0 = word(Tag),
        atom(Tag),
        memberchk(Tag, Tags)
    ->  Item = cat(Tag)
    ;   Item = Item0
    ).

allowed(Entries, Word, Head) :-
    (   memberchk(Word-_, Entries)
    ->  member(Word-category(Category), Entries),
        copy_term(Category, Head)
    ;   true
    ).

has_entry(Word-category(Head), Known, Rules) :-
    memberchk(Word, Known),
    member(rule(Head, Body, _, _), Rules),
    entry_body(Body, Word).

new_entry(Word-like(Other), Rules, rule(Head, [word(Word)|Goals], Weight, Place)) :-
    member(rule(Head, [Item|Goals], Weight, Place), Rules),
    Item == word(Other).
new_entry(Word-terminal(Tag), Rules, rule(Tag, [word(Word)], Weight, nowhere)) :-
    entry_weight(Rules, Tag, Weight).
new_entry(Word-category(Head), Rules, rule(Head, [word(Word)], Weight, nowhere)) :-
    entry_weight(Rules, Head, Weight).

entry_weight(Rules, Head, Weight) :-
    (   Rules = [rule(_, _, none, _)|_]
    ->  Weight = none
    ;   findall(Known, ( member(rule(Head, [word(_)], Known, _), Rules), Known > 0 ), Weights),
        min_list([1.0|Weights], Weight)
    ).
