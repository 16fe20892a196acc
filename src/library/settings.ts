/** Printed by page.php. */
interface LibrarySettings {
	capabilities: {
		createPosts: boolean;
		publishPosts: boolean;
		uploadFiles: boolean;
	};
	/** False if `EMPTY_TRASH_DAYS` is 0. */
	hasTrash: boolean;
	urls: {
		home: string;
		newReview: string;
		editPost: string;
	};
}

declare global {
	interface Window {
		flyleafLibrary: LibrarySettings;
	}
}

export const settings = window.flyleafLibrary;
