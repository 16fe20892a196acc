import type {
	LoopPreview,
	PREVIEW_CONTEXT,
} from '../../../query/editor/preview/loop-preview';

export interface SearchAttributes {
	label?: string;
	showLabel?: boolean;
	placeholder?: string;
	width?: number;
	widthUnit?: string;
	flyleafSuggest?: boolean;
}

/** What the `editor.BlockEdit` filter passes to a Search block. */
export interface SearchEditProps {
	name: string;
	clientId: string;
	attributes: SearchAttributes;
	/** search-box.php gives the block its loop's context. */
	context: {
		query?: { inherit?: boolean; search?: string };
		[ PREVIEW_CONTEXT ]?: LoopPreview;
	};
	setAttributes: ( changes: SearchAttributes ) => void;
}
