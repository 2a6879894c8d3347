:- module(hornparse_graph,
          [ words_graph/2,              % +Words, -Graph
            graph_words/2,              % +Graph, -Words
            graph_tagged_words/2,       % +Graph, -Words
            graph_heads/2,              % +Graph, -Heads
            graph_pairs/2,              % +Graph, -Pairs
            graph_with_pairs/3,         % +Graph0, +Pairs, -Graph
            graph_with_tags/3,          % +Graph0, +Tags, -Graph
            unparsed_graph/2,           % +Graph0, -Graph
            graph_with_comment/3,       % +Graph0, +Comment, -Graph
            fallback_graph/4,           % +Graph0, +KeepTags, +Reason, -Graph
            graph_multiwords/2,         % +Graph, -Multiwords
            must_be_graph/1             % @Graph
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../support/errors', [raise/2]).

/** <module> A sentence with its dependencies

A graph is `graph(Tokens, Extras)`. Each word has a token with the ten columns
of CoNLL-U:

    token(Id, Form, Lemma, UPOS, XPOS, Feats, Head, Relation, Deps, Misc)

Id counts from 1. Head is an Id, 0 for the root, or `none`. The rest are atoms
as they stand in the file, `'_'` where nothing is known.

Extras has a term `line(Id, Text)` for each line that is no word: a comment, a
multiword token or an empty node. It stands before the word Id.
*/

%!  words_graph(+Words:list(atom), -Graph) is det.
%
%   Graph has Words and nothing else.

words_graph(Words, graph(Tokens, [])) :-
    bare_tokens(Words, 1, Tokens).

bare_tokens([], _, []).
bare_tokens([Word|Words], Id,
            [token(Id, Word, '_', '_', '_', '_', none, '_', '_', '_')|Tokens]) :-
    Next is Id + 1,
    bare_tokens(Words, Next, Tokens).

%!  graph_words(+Graph, -Words:list(atom)) is det.
%
%   Words are the forms of the words, in order.

graph_words(graph(Tokens, _), Words) :-
    maplist(arg(2), Tokens, Words).

%!  graph_tagged_words(+Graph, -Words:list) is det.
%
%   Words has Form/Tag for each word, with its XPOS or else its UPOS, or just the
%   Form if it has neither.

graph_tagged_words(graph(Tokens, _), Words) :-
    maplist(tagged_word, Tokens, Words).

tagged_word(token(_, Form, _, UPOS, XPOS, _, _, _, _, _), Word) :-
    (   member(Tag, [XPOS, UPOS]),
        Tag \== '_'
    ->  Word = Form/Tag
    ;   Word = Form
    ).

%!  graph_heads(+Graph, -Heads:list) is det.
%
%   Heads has the head of each word.

graph_heads(graph(Tokens, _), Heads) :-
    maplist(arg(7), Tokens, Heads).

%!  graph_pairs(+Graph, -Pairs:list(pair)) is det.
%
%   Pairs has Head-Relation for each word.

graph_pairs(graph(Tokens, _), Pairs) :-
    maplist(token_pair, Tokens, Pairs).

token_pair(token(_, _, _, _, _, _, Head, Relation, _, _), Head-Relation).

%!  graph_with_pairs(+Graph0, +Pairs:list(pair), -Graph) is det.
%
%   Graph is Graph0 with a new Head-Relation for each word. Enhanced
%   dependencies and empty nodes belong to the old analysis, so they go.

graph_with_pairs(graph(Tokens0, Extras0), Pairs, graph(Tokens, Extras)) :-
    maplist(attached, Tokens0, Pairs, Tokens),
    exclude(of_analysis, Extras0, Extras).

attached(token(Id, Form, Lemma, UPOS, XPOS, Feats, _, _, _, Misc), Head-Relation,
         token(Id, Form, Lemma, UPOS, XPOS, Feats, Head, Relation, '_', Misc)).

of_analysis(line(_, Text)) :-
    (   Text == ''
    ;   sub_atom(Text, 0, _, _, '# fallback = ')
    ;   id_parts(Text, ".", [_, _], _)
    ),
    !.

id_parts(Text, Separator, Parts, Form) :-
    \+ sub_atom(Text, 0, _, _, #),
    atomic_list_concat([Id, Form|_], '\t', Text),
    split_string(Id, Separator, "", Parts).

%!  graph_with_tags(+Graph0, +Tags:list(atom), -Graph) is det.
%
%   Graph is Graph0 with Tags in the column UPOS.

graph_with_tags(graph(Tokens0, Extras), Tags, graph(Tokens, Extras)) :-
    maplist(tagged, Tokens0, Tags, Tokens).

tagged(token(Id, Form, Lemma, _, XPOS, Feats, Head, Relation, Deps, Misc), Tag,
       token(Id, Form, Lemma, Tag, XPOS, Feats, Head, Relation, Deps, Misc)).

%!  unparsed_graph(+Graph0, -Graph) is det.
%
%   Graph is Graph0 without any dependency.

unparsed_graph(Graph0, Graph) :-
    Graph0 = graph(Tokens, _),
    maplist(no_pair, Tokens, Pairs),
    graph_with_pairs(Graph0, Pairs, Graph).

no_pair(_, none-'_').

%!  graph_with_comment(+Graph0, +Comment:text, -Graph) is det.
%
%   Graph has the line `# Comment` after the comments of Graph0.

graph_with_comment(graph(Tokens, Extras0), Comment, graph(Tokens, Extras)) :-
    normalize_space(atom(Flat), Comment),
    atom_concat('# ', Flat, Text),
    once(( append(Comments, Rest, Extras0),
           \+ ( Rest = [line(1, Next)|_], sub_atom(Next, 0, _, _, #) )
         )),
    append(Comments, [line(1, Text)|Rest], Extras).

%!  fallback_graph(+Graph0, +KeepTags:boolean, +Reason:text, -Graph) is det.
%
%   Graph stands in for a parse of Graph0. Each word depends on the one before,
%   and the comment `# fallback = Reason` marks it.

fallback_graph(graph(Tokens0, Extras), KeepTags, Reason, Graph) :-
    (   KeepTags == true
    ->  Tokens = Tokens0
    ;   maplist(untagged, Tokens0, Tokens)
    ),
    maplist(chained, Tokens, Pairs),
    graph_with_pairs(graph(Tokens, Extras), Pairs, Chain),
    atom_concat('fallback = ', Reason, Comment),
    graph_with_comment(Chain, Comment, Graph).

untagged(token(Id, Form, _, _, _, _, Head, Relation, Deps, Misc),
         token(Id, Form, '_', '_', '_', '_', Head, Relation, Deps, Misc)).

chained(Token, Head-Relation) :-
    arg(1, Token, Id),
    Head is Id - 1,
    (   Head =:= 0
    ->  Relation = root
    ;   Relation = dep
    ).

%!  graph_multiwords(+Graph, -Multiwords:list) is det.
%
%   Multiwords has multiword(First, Last, Form) for each token that is
%   written as one and counts as the words First to Last.

graph_multiwords(graph(_, Extras), Multiwords) :-
    findall(multiword(First, Last, Form),
            ( member(line(_, Text), Extras),
              id_parts(Text, "-", [From, To], Form),
              number_string(First, From),
              number_string(Last, To)
            ),
            Multiwords).

%!  must_be_graph(@Graph) is det.
%
%   @error `usage` unless Graph is well formed, with heads inside it.

must_be_graph(Graph) :-
    (   ground(Graph),
        Graph = graph(Tokens, Extras),
        is_list(Tokens),
        is_list(Extras),
        maplist(subsumes_term(line(_, _)), Extras)
    ->  length(Tokens, Length),
        foldl(must_be_token(Length), Tokens, 1, _)
    ;   raise(usage, bad_value(graph, Graph, 'a term graph(Tokens, Extras)'))
    ).

must_be_token(Length, Token, Id, Next) :-
    (   Token = token(Id, Form, Lemma, UPOS, XPOS, Feats, Head, Relation, Deps, Misc),
        maplist(atom, [Form, Lemma, UPOS, XPOS, Feats, Relation, Deps, Misc])
    ->  (   ( Head == none ; integer(Head), between(0, Length, Head) )
        ->  Next is Id + 1
        ;   raise(usage, head_outside(Id, Head, Length))
        )
    ;   raise(usage, bad_token(Id, Token))
    ).
