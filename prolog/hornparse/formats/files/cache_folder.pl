:- module(hornparse_cache_folder,
          [ cache_file/2,               % +Key, -File
            fetch_bytes/2,              % +File, -Bytes
            store_bytes/2               % +File, +Bytes
          ]).
:- autoload(library(filesex), [chmod/2, make_directory_path/1]).
:- autoload('../../text/saving', [write_atomically/2]).

/** <module> The folder in which the cache keeps its entries

| Variable             | Effect                                              |
|----------------------|-----------------------------------------------------|
| `HORNPARSE_CACHE`    | the folder, in place of the system's; or `off`      |
| `HORNPARSE_CACHE_MB` | the most that it holds; 500 by default              |

An entry is one file. Its name is a hash of its key and of the versions of
Prolog and of this library, so an entry is never out of date: it is only not
asked for any more, and goes when the room is needed. It holds a checksum and
then its bytes. It is written in one step, so two processes may write it at once.

Nothing here raises an error. A cache that does not work is a cache that is empty.

This file is loaded at every start, so it imports nothing until it writes.
*/

:- dynamic known_version/1.

%!  cache_file(+Key, -File:atom) is semidet.
%
%   File is where the entry for the term Key belongs. Fails if there is no cache.

cache_file(Key, File) :-
    folder(Folder),
    library_version(Version),
    variant_sha1(Key-Version, Hash),
    atomic_list_concat([Folder, /, Hash, '.hpcache'], File).

folder(Folder) :-
    (   variable('HORNPARSE_CACHE', Chosen)
    ->  downcase_atom(Chosen, Word),
        \+ memberchk(Word, [off, no, false, none, '0']),
        prolog_to_os_filename(Folder, Chosen)
    ;   \+ current_prolog_flag(emscripten, true),
        system_folder(Variable, Below),
        variable(Variable, Given),
        prolog_to_os_filename(Above, Given),
        is_absolute_file_name(Above)
    ->  atom_concat(Above, Below, Folder)
    ).

system_folder('XDG_CACHE_HOME', '/hornparse').
system_folder('LOCALAPPDATA', '/hornparse/Cache') :-
    current_prolog_flag(windows, true).
system_folder('HOME', '/Library/Caches/hornparse') :-
    current_prolog_flag(apple, true).
system_folder('HOME', '/.cache/hornparse').

variable(Name, Value) :-
    catch(getenv(Name, Value), error(_, _), fail),
    Value \== ''.

%   Version stands for this Prolog, and for the size and time of each of our
%   source files. If one has changed since the process began, nothing tells which
%   text of it was loaded, and there is no cache.

library_version(Version) :-
    (   known_version(Known)
    ->  true
    ;   ( catch(find_version(Found), error(_, _), fail) -> Known = Found ; Known = none ),
        assertz(known_version(Known))
    ),
    Known \== none,
    Version = Known.

find_version(Version) :-
    module_property(hornparse_cache_folder, file(Here)),
    absolute_file_name('../..', Library, [relative_to(Here)]),
    findall(File-Size-Time,
            ( source_below(Library, File),
              size_file(File, Size),
              time_file(File, Time)
            ),
            Stamps),
    statistics(process_epoch, Began),
    get_time(Now),
    \+ ( element(_-_-Changed, Stamps), Changed > Began, Changed =< Now ),
    current_prolog_flag(version, Prolog),
    current_prolog_flag(arch, Machine),
    current_prolog_flag(compiled_at, Build),
    msort(Stamps, Sorted),
    variant_sha1([Prolog, Machine, Build|Sorted], Version).

source_below(Folder, File) :-
    folder_entry(Folder, Name, Path),
    \+ sub_atom(Name, 0, _, _, '.'),
    (   sub_atom(Name, _, _, _, '.')
    ->  File = Path
    ;   exists_directory(Path),
        source_below(Path, File)
    ).

folder_entry(Folder, Name, Path) :-
    directory_files(Folder, Names),
    element(Name, Names),
    atomic_list_concat([Folder, /, Name], Path).

element(Item, [First|Rest]) :-          % member/2, without loading library(lists)
    (   Item = First
    ;   element(Item, Rest)
    ).

%!  fetch_bytes(+File, -Bytes:string) is semidet.
%
%   Bytes are what store_bytes/2 put in File. Fails if it is missing or damaged.

fetch_bytes(File, Bytes) :-
    catch(( exists_file(File),
            size_file(File, Size),
            setup_call_cleanup(open(File, read, In, [type(binary)]),
                               ( read_string(In, 40, Stored),
                                 peek_string(In, Size, Bytes)   % far faster than reading
                               ),
                               close(In))
          ),
          error(_, _),
          fail),
    checksum(File, Bytes, Checksum),
    atom_string(Checksum, Stored).

%   With the name in it, an entry that was copied over another is damaged too.

checksum(File, Bytes, Checksum) :-
    file_base_name(File, Name),
    variant_sha1(Name-Bytes, Checksum).

%!  store_bytes(+File, +Bytes:string) is det.
%
%   Try to make Bytes the entry File. The oldest entries make room for it.

store_bytes(File, Bytes) :-
    file_directory_name(File, Folder),
    string_length(Bytes, Length),
    capacity(Capacity),
    Room is Capacity - Length - 40,
    (   Room >= 0
    ->  catch(( make_folder(Folder),
                write_atomically(File, write_entry(File, Bytes)),
                trim(Folder, File, Room)
              ),
              error(_, _),
              true)
    ;   true
    ).

capacity(Bytes) :-
    (   variable('HORNPARSE_CACHE_MB', Text),
        atom_number(Text, Megabytes)
    ->  Bytes is Megabytes * 1_000_000
    ;   Bytes = 500_000_000
    ).

%   Entries hold what is in the user's files, so others may not read them.

make_folder(Folder) :-
    (   exists_directory(Folder)
    ->  true
    ;   make_directory_path(Folder),
        chmod(Folder, 0o700)
    ).

write_entry(File, Bytes, Out) :-
    checksum(File, Bytes, Checksum),
    set_stream(Out, encoding(octet)),
    write(Out, Checksum),
    write(Out, Bytes).

%   Keep the newest files that fit in Room. Only entries are deleted, and drafts
%   of more than a day ago, which a killed process has left.

trim(Folder, Kept, Room) :-
    get_time(Now),
    findall(entry(Time, Size, File),
            ( folder_entry(Folder, Name, File),
              File \== Kept,
              catch(( time_file(File, Time), size_file(File, Size) ), error(_, _), fail),
              (   file_name_extension(_, hpcache, Name)
              ->  true
              ;   wildcard_match('hornparse-*.part', Name),
                  Time < Now - 86_400
              )
            ),
            Entries),
    sort(0, @>=, Entries, NewestFirst),
    keep_within(NewestFirst, Room).

keep_within([], _).
keep_within([entry(_, Size, File)|Entries], Room0) :-
    Room is Room0 - Size,
    (   Room < 0
    ->  catch(delete_file(File), error(_, _), true)
    ;   true
    ),
    keep_within(Entries, Room).
