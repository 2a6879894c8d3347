:- module(hornparse_lexicalized,
          [ count_choices/2,            % +Counts, +Headed
            choice_terms/2,             % +Counts, -Terms
            lexicalized_logs/5          % +Model, +Words, +Readings, +Trees, -Logs
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../grammar/sentence', [folded/2]).
:- use_module('../support/term_counts', [add_count/3, key_count/3, grouped_counts/4]).
:- use_module(estimation, [total/2]).
:- use_module(heads, [headed_label/2, headed_tree/3]).
:- use_module(model, [model_term/2, model_heads/2, model_cache/2]).

/** <module> A head-driven model of trees, after Collins (1999) and Charniak (2000)

Every phrase knows its head word and that word's tag. It generates its head
child, and then on each side a sequence of sisters, outward from the head, that
ends in `stop`. Each sister gets a category and a tag, and then a head word of
its own. So the model sees that *of* heads a sister of *meal*, and seldom one of
*bring*. A tree is a list of these _events_, where Head is `leaf(Tag, Word)`:

  - child(Phrase, Head, Above, Child): Above is the category of the parent
  - sister(Phrase, Head, Child, Side, Previous, Category, OwnHead)
  - stop(Phrase, Head, Child, Side, Previous)

Most pairs of words never occur in training. So each _choice_ that an event makes
is estimated from a row of contexts, mixed by the method of Witten and Bell.
*/

%   choice(+Event, -Outcome, -Contexts): the most general context comes first. A
%   context is Group-Term. A model files its counts by Group, and unpacks a group
%   when it first needs it. Models store the terms, so these are part of the format.

choice(child(Phrase, leaf(Tag, Written), Above, Child), Child,
       [ Phrase-child,
         Phrase-child(Tag),
         Phrase-child(Tag, Above),
         Word-child(Tag, Above, Phrase)
       ]) :-
    folded(Written, Word).
choice(stop(Phrase, Head, Child, Side, Previous), stop, Contexts) :-
    sister_contexts(Phrase, Head, Child, Side, Previous, Contexts).
choice(sister(Phrase, Head, Child, Side, Previous, Category, leaf(Own, _)),
       Category-Own, Contexts) :-
    sister_contexts(Phrase, Head, Child, Side, Previous, Contexts).
choice(sister(Phrase, leaf(Tag, Written), Child, Side, _, Category, leaf(Own, Given)),
       Dependent,
       [ Own-word(Category, Phrase),
         Own-word(Category, Phrase, Side, Child, Tag),
         Word-word(Category, Phrase, Side, Child, Tag, Own)
       ]) :-
    folded(Written, Word),
    folded(Given, Dependent).

sister_contexts(Phrase, leaf(Tag, Written), Child, Side, Previous,
                [ Phrase-sister(Side),
                  Phrase-sister(Side, Child, Previous),
                  Phrase-sister(Side, Child, Previous, Tag),
                  Word-sister(Side, Child, Previous, Tag, Phrase)
                ]) :-
    folded(Written, Word).

%   So that no special event is needed for it, the root is generated as the only
%   sister of an imaginary head, whose category, tag and word are all ''.

tree_events(Headed, Events) :-
    sisters([Headed], '', '', leaf('', ''), '', right, '', Events, []).

phrase_events(leaf(_, _), _, _) -->
    [].
phrase_events(phrase(Label, _, Head, Left, Child, Right), Phrase, Above) -->
    { category(Child, Below) },
    [child(Phrase, Head, Above, Below)],
    phrase_events(Child, Below, Label),
    sisters(Left, Label, Phrase, Head, Below, left, ''),
    sisters(Right, Label, Phrase, Head, Below, right, '').

sisters([], _, Phrase, Head, Child, Side, Previous) -->
    [stop(Phrase, Head, Child, Side, Previous)].
sisters([Sister|Sisters], Label, Phrase, Head, Child, Side, Previous) -->
    { category(Sister, Category),
      ( Sister = phrase(_, _, Own, _, _, _) -> true ; Own = Sister )
    },
    [sister(Phrase, Head, Child, Side, Previous, Category, Own)],
    phrase_events(Sister, Category, Label),
    sisters(Sisters, Label, Phrase, Head, Child, Side, Category).

%   As in Collins' model, an NP with no NP inside but a possessor, and an S without
%   a subject, are categories of their own.

category(leaf(Tag, _), Tag).
category(phrase(Label, _, _, Left, Child, Right), Category) :-
    (   Label == 'NP',
        Child = leaf(_, _),
        \+ ( ( member(Sister, Left) ; member(Sister, Right) ),
             Sister = phrase('NP', _, leaf(Tag, _), _, _, _),
             Tag \== 'POS'
           )
    ->  Category = 'base NP'
    ;   Label == 'S',
        headed_label(Child, 'VP'),
        \+ memberchk(phrase('NP', _, _, _, _, _), Left)
    ->  Category = 'subjectless S'
    ;   Category = Label
    ).

%!  count_choices(+Counts, +Headed) is det.
%
%   Add the choices that make a headed tree to a trie of support/term_counts.pl.

count_choices(Counts, Headed) :-
    tree_events(Headed, Events),
    forall(( member(Event, Events),
             choice(Event, Outcome, Contexts),
             member(Context, Contexts)
           ),
           add_count(Counts, choice(Context, Outcome), 1)).

%!  choice_terms(+Counts, -Terms:list) is det.
%
%   Terms are the choices in Counts, as a model keeps them.

choice_terms(Counts, Terms) :-
    grouped_counts(Counts, choice(Context, Outcome), Context-Outcome, Rows),
    maplist(filed, Rows, Pairs),
    group_pairs_by_key(Pairs, Groups),
    findall(choices(Group, Own), member(Group-Own, Groups), Terms).

filed((Group-Term)-Outcomes, Group-(Term-Outcomes)).

%!  lexicalized_logs(+Model, +Words, +Readings, +Trees:list, -Logs:list) is det.
%
%   Logs are the log probabilities of Trees, which are all over Words. They share
%   most of their events, so each is worked out once.

lexicalized_logs(Model, Words, Readings, Trees, Logs) :-
    model_heads(Model, Heads),
    model_cache(Model, Counts),
    setup_call_cleanup(trie_new(Known),
                       ( maplist(note_readings(Known), Words, Readings),
                         findall(Log,
                                 ( member(Tree, Trees),
                                   headed_tree(Heads, Tree, Headed),
                                   tree_events(Headed, Events),
                                   add_events(Events, Model-Counts, Known, 0.0, Log)
                                 ),
                                 Logs)
                       ),
                       trie_destroy(Known)).

note_readings(Known, Word, Readings) :-
    forall(member(reading(Tag, _, Probability, _), Readings),
           trie_update(Known, leaf(Tag, Word), Probability)).

add_events([], _, _, Log, Log).
add_events([Event|Events], Tables, Known, Log0, Log) :-
    (   trie_lookup(Known, Event, Own)
    ->  true
    ;   findall(Probability, choice_probability(Tables, Known, Event, Probability),
                Probabilities),
        foldl(add_log, Probabilities, 0.0, Own),
        trie_insert(Known, Event, Own)
    ),
    Log1 is Log0 + Own,
    add_events(Events, Tables, Known, Log1, Log).

add_log(Probability, Log0, Log) :-
    Log is Log0 + log(Probability).

%   Below all contexts lies the PCFG's P(word | tag), or a small constant.

choice_probability(Tables, Known, Event, Probability) :-
    choice(Event, Outcome, Contexts),
    (   Contexts = [_-word(_, _)|_],
        Event = sister(_, _, _, _, _, _, Leaf),
        trie_lookup(Known, Leaf, Lexical)
    ->  Base = Lexical
    ;   Base = 1.0e-4
    ),
    foldl(mix(Tables, Outcome), Contexts, Base, Probability).

%   The more kinds of outcome a context has had, the more it leaves to new ones.

mix(Model-Counts, Outcome, Context, General, Probability) :-
    Context = Group-_,
    unpack(Model, Counts, Group),
    (   trie_lookup(Counts, Context, Total-Kinds)
    ->  key_count(Counts, choice(Context, Outcome), Count),
        Probability is (Count + 2.5 * Kinds * General) / (Total + 2.5 * Kinds)
    ;   Probability = General
    ).

unpack(Model, Counts, Group) :-
    (   trie_lookup(Counts, Group, _)
    ->  true
    ;   model_term(Model, choices(Group, Rows))
    ->  forall(member(Term-Outcomes, Rows), unpack_row(Counts, Group-Term, Outcomes)),
        trie_update(Counts, Group, unpacked)
    ;   true
    ).

unpack_row(Counts, Context, Outcomes) :-
    total(Outcomes, Total),
    length(Outcomes, Kinds),
    trie_update(Counts, Context, Total-Kinds),
    forall(member(Outcome-Count, Outcomes),
           trie_update(Counts, choice(Context, Outcome), Count)).
