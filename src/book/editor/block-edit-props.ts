import type { BindingArgs } from '../model/binding';
import type { EditedPost } from './edited-post';

export interface BlockAttributes extends Record< string, unknown > {
	className?: string;
	metadata?: {
		bindings?: Record<
			string,
			{ source: string; args?: BindingArgs } | undefined
		>;
	};
}

export interface BlockContext {
	postId?: number | string;
	postType?: string;
	queryId?: number;
	query?: object;
	/** From a Book block: its book, and the ID of the post that it is in. */
	'flyleaf/book'?: { hostId?: number | string; post?: EditedPost };
}

/** What the `editor.BlockEdit` filter passes to a block. */
export interface BlockEditProps {
	name: string;
	attributes: BlockAttributes;
	context: BlockContext;
	setAttributes: ( changes: Record< string, unknown > ) => void;
}
