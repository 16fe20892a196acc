import type { BindingArgs } from '../model/binding';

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
}

/** What the `editor.BlockEdit` filter passes to a block. */
export interface BlockEditProps {
	name: string;
	attributes: BlockAttributes;
	context: BlockContext;
	setAttributes: ( changes: Record< string, unknown > ) => void;
}
