package org.detlab.root.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.detlab.api.InputException;
import org.detlab.api.table.Scalar;
import org.detlab.root.layout.Element;
import org.detlab.root.layout.Layout;
import org.detlab.root.layout.Layouts;
import org.detlab.root.layout.Member;
import org.detlab.root.layout.Type;
import org.detlab.root.layout.Types;
import org.detlab.root.record.Bytes;
import org.detlab.root.record.Format;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of one record. A part that cannot be decoded is skipped by its byte count and kept as a refusal, so
 * that the rest stays readable. For one thread.
 */
public final class ObjectReader {
    private static final int REFERENCED = 0x10;
    private static final int WIDE_SEEKS = 2;

    private final Bytes in;
    private final Layouts layouts;
    private final Containers containers;
    private final Map<Integer, Object> pointedTo = new HashMap<>();
    private final Map<Integer, String> classTags = new HashMap<>();
    private long valuesLeft;
    private int depth;

    public ObjectReader(Bytes in, Layouts layouts) {
        this.in = in;
        this.layouts = layouts;
        this.containers = new Containers(in, layouts, this);
        // Values that take no bytes could otherwise multiply without end.
        this.valuesLeft = 8L * in.size() + 1000;
    }

    /** Reads the object of a key. The items of a collection are its member {@code items}. */
    public StoredObject top(String className) {
        StoredObject object = create(className);
        // References to the object of a key are 1.
        pointedTo.put(1, object);
        readInto(object, className);
        return object;
    }

    /** Reads a value that stands alone, as a member does. A container that cannot be decoded gives its refusal. */
    public @Nullable Object value(Type type) {
        return type.hasHead() ? containers.headed(type) : item(type);
    }

    /** Reads the values of one member of a split collection, up to the limit. */
    public List<@Nullable Object> run(Type type) {
        return containers.run(type, Containers.TO_THE_END);
    }

    /** Reads the members of an object that has no head. */
    public StoredObject members(Layout layout) {
        StoredObject object = create(layout.className());
        readMembers(object, layout);
        return object;
    }

    /** Reads a value inside a container, where strings and containers have no head. */
    @Nullable
    Object item(Type type) {
        spend(1);
        if (type instanceof Type.Numeric number) {
            return in.number(number.scalar());
        } else if (type instanceof Type.Text) {
            return type == Type.Text.C_STRING ? in.text(in.i32()) : in.string();
        } else if (type instanceof Type.Bits) {
            return bits();
        } else if (type instanceof Type.RootArray array) {
            return new NumberList(in, array.scalar(), in.i32());
        } else if (type instanceof Type.Fixed array) {
            return containers.items(array.item(), array.length());
        } else if (type instanceof Type.Container container) {
            return nested(() -> containers.plain(container));
        } else if (type instanceof Type.Instance instance) {
            return instance(instance.className(), 0);
        } else if (type instanceof Type.Pointer) {
            return pointer();
        }
        throw in.unreadable(
                type instanceof Type.Unsupported unsupported ? unsupported.reason() : "an array has lost its counter");
    }

    StoredObject create(String className) {
        return new StoredObject(className, in.file(), layouts);
    }

    void spend(int values) {
        valuesLeft -= values;
        if (valuesLeft < 0) {
            throw in.damaged("it claims more values than its bytes can hold");
        }
    }

    <T> T nested(Supplier<T> part) {
        try {
            Format.NESTING.check(++depth, in.file());
            return part.get();
        } finally {
            depth--;
        }
    }

    /** Reads a part that ends at a known position, and moves there whatever happens. Returns it, or its refusal. */
    Object upTo(int end, Supplier<Object> part) {
        int limit = in.limit();
        in.window(in.position(), end);
        try {
            return nested(part);
        } catch (InputException refusal) {
            if (valuesLeft < 0) {
                throw refusal;
            }
            return refusal;
        } finally {
            in.window(end, limit);
        }
    }

    private long bits() {
        int bits = in.i32();
        in.skip((bits & REFERENCED) == 0 ? 0 : 2);
        return Integer.toUnsignedLong(bits);
    }

    private Object instance(String className, int reference) {
        if (className.equals("TBasket")) {
            return KeptBasket.read(in);
        }
        if (isCollection(className)) {
            List<@Nullable Object> items = new ArrayList<>();
            List<@Nullable Object> view = Collections.unmodifiableList(items);
            pointedTo.put(reference, view);
            return readCollection(className, items) instanceof InputException refusal ? refusal : view;
        }
        StoredObject object = create(className);
        pointedTo.put(reference, object);
        readInto(object, className);
        return object;
    }

    private static boolean isCollection(String className) {
        return className.equals("TObjArray") || className.equals("TList") || className.equals("THashList");
    }

    private Object readCollection(String className, List<@Nullable Object> items) {
        Head head = Head.read(in);
        Supplier<Object> content = () -> {
            skipTObject();
            in.string();
            boolean array = className.equals("TObjArray");
            int count = in.checked(in.i32(), 4);
            in.skip(array ? 4 : 0);
            for (int i = 0; i < count; i++) {
                Object item = pointer();
                if (item instanceof InputException refusal) {
                    throw refusal;
                }
                items.add(item);
                if (!array) {
                    in.string();
                }
            }
            return Collections.unmodifiableList(items);
        };
        return head.isCounted() ? upTo(head.end(), content) : nested(content);
    }

    private void skipTObject() {
        Head.read(in);
        in.skip(4);
        bits();
    }

    /** Reads the object of a class, or the part of an object that one of its bases is. */
    void readInto(StoredObject object, String className) {
        spend(1);
        Type type = Types.inPlace(className);
        if (className.equals("TObject")) {
            skipTObject();
        } else if (isCollection(className)) {
            object.put("items", readCollection(className, new ArrayList<>()));
        } else if (!(type instanceof Type.Instance)) {
            object.put(type instanceof Type.RootArray ? "fArray" : "value", item(type));
        } else {
            Head head = Head.read(in);
            Supplier<Object> content = () -> {
                boolean summed = head.version() == 0 && in.remaining() >= 4;
                readMembers(object, layout(className, head.version(), summed ? in.i32() : 0));
                return object;
            };
            if ((head.isCounted() ? upTo(head.end(), content) : nested(content)) instanceof InputException refusal) {
                object.skipped(refusal);
            }
        }
    }

    Layout layout(String className, int version, int checksum) {
        Layout layout = layouts.find(className, version, checksum);
        if (layout == null) {
            throw in.unreadable(Layouts.missing(className));
        }
        return layout;
    }

    private void readMembers(StoredObject object, Layout layout) {
        for (Member member : layouts.members(layout)) {
            readMember(object, member);
        }
    }

    void readMember(StoredObject object, Member member) {
        if (member.element().isBase()) {
            readInto(object, member.name());
        } else if (member.type() instanceof Type.Counted array) {
            int flag = in.u8();
            Scalar scalar = flag == WIDE_SEEKS && member.name().equals("fBasketSeek") ? Scalar.INT64 : array.scalar();
            object.put(member.name(), new NumberList(in, scalar, flag == 0 ? 0 : object.whole(array.counter())));
        } else if (member.type() instanceof Type.Unsupported unsupported
                && member.element().code() >= Element.STREAMED) {
            in.window(Math.max(Head.read(in).end(), in.position()), in.limit());
            object.put(member.name(), in.unreadable(unsupported.reason()));
        } else {
            object.put(member.name(), value(member.type()));
        }
    }

    private @Nullable Object pointer() {
        int reference = in.position() + Format.REFERENCE_OFFSET;
        int word = in.i32();
        if ((word & Format.BYTE_COUNT) == 0) {
            return word == 0 ? null : earlier(word, reference);
        }
        return upTo(Head.endOfCount(in, word), () -> {
            int tag = in.i32();
            if (tag >= 0) {
                return earlier(tag, reference);
            }
            String className = tag == Format.NEW_CLASS ? in.zeroEndedString() : classAt(tag & ~Format.CLASS_REFERENCE);
            return Types.inPlace(className) instanceof Type.Instance
                    ? instance(className, reference)
                    : requireNonNull(item(Types.inPlace(className)));
        });
    }

    private Object earlier(int reference, int from) {
        Object known = reference == 0 ? null : pointedTo.get(reference);
        if (known != null) {
            return known;
        }
        // It lies in a part that was skipped.
        Object found = reference < from
                ? at(reference, () -> Optional.ofNullable(pointer())).orElse(null)
                : null;
        if (found == null) {
            throw in.damaged("the pointer at position " + (from - Format.REFERENCE_OFFSET) + " leads to no object");
        }
        pointedTo.put(reference, found);
        return found;
    }

    private String classAt(int reference) {
        return classTags.computeIfAbsent(
                reference,
                unused -> at(reference, () -> {
                    if (in.i32() != Format.NEW_CLASS) {
                        throw in.damaged("there is no class name at position " + (reference - Format.REFERENCE_OFFSET));
                    }
                    return in.zeroEndedString();
                }));
    }

    private <T> T at(int reference, Supplier<T> part) {
        int position = in.position();
        int limit = in.limit();
        try {
            in.window(reference - Format.REFERENCE_OFFSET, in.size());
            return nested(part);
        } finally {
            in.window(position, limit);
        }
    }
}
